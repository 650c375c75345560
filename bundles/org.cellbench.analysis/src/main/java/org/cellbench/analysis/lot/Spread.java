package org.cellbench.analysis.lot;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * One figure across the cells that have it.
 *
 * @param deviation the sample standard deviation; NaN for one cell
 */
public record Spread(
        Figure figure,
        int count,
        double mean,
        double deviation,
        double min,
        double median,
        double max,
        List<Outlier> outliers) {
    public static final int FEWEST_FOR_OUTLIERS = 5;

    private static final double OUTLYING_SCORE = 3.5;
    private static final double DEVIATIONS_PER_MAD = 1.4826;

    /** Nearer to the median than this share of it, no cell stands out, however alike the others are. */
    private static final double LEAST_DIFFERENCE = 0.01;

    /** What is compared. */
    public enum Figure {
        FIRST_CAPACITY("first_capacity_ah", "First capacity", "Ah", 1),
        RETENTION("retention", "Retention", "%", 100),
        COULOMBIC_EFFICIENCY("coulombic_efficiency", "Coulombic efficiency", "%", 100),
        RESISTANCE("resistance_ohm", "First resistance", "mohm", 1000),
        TEMPERATURE_RISE("temperature_rise_k", "Temperature rise", "K", 1),
        LIFE("life_cycles", "Observed life", "cycles", 1);

        private final String key;
        private final String title;
        private final String unit;
        private final double factor;

        Figure(String key, String title, String unit, double factor) {
            this.key = key;
            this.title = title;
            this.unit = unit;
            this.factor = factor;
        }

        /** For JSON, whose values are in SI units and fractions. */
        public String key() {
            return key;
        }

        public String title() {
            return title;
        }

        /** The unit for people. */
        public String unit() {
            return unit;
        }

        /** A value in the {@link #unit} for people. */
        public double shown(double value) {
            return value * factor;
        }
    }

    /** A cell that is far from the others. */
    public record Outlier(String cell, double value) {}

    /** Empty if no cell has the figure. Outliers are found by the median absolute deviation, which they cannot inflate. */
    static Optional<Spread> of(Figure figure, List<Member> members, ToDoubleFunction<Member> value) {
        List<Outlier> cells = members.stream()
                .map(member -> new Outlier(member.name(), value.applyAsDouble(member)))
                .filter(cell -> !Double.isNaN(cell.value))
                .toList();
        if (cells.isEmpty()) {
            return Optional.empty();
        }
        DescriptiveStatistics all = statistics(cells, Outlier::value);
        double median = all.getPercentile(50);
        double usual = DEVIATIONS_PER_MAD
                * statistics(cells, cell -> Math.abs(cell.value - median)).getPercentile(50);
        double limit = Math.max(OUTLYING_SCORE * usual, LEAST_DIFFERENCE * Math.abs(median));
        List<Outlier> outliers = cells.stream()
                .filter(cell -> cells.size() >= FEWEST_FOR_OUTLIERS && Math.abs(cell.value - median) > limit)
                .toList();
        double deviation = cells.size() > 1 ? all.getStandardDeviation() : Double.NaN;
        return Optional.of(new Spread(
                figure, cells.size(), all.getMean(), deviation, all.getMin(), median, all.getMax(), outliers));
    }

    private static DescriptiveStatistics statistics(List<Outlier> cells, ToDoubleFunction<Outlier> value) {
        return new DescriptiveStatistics(cells.stream().mapToDouble(value).toArray());
    }
}

package org.cellbench.analysis.life;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.cellbench.analysis.life.Fade.Point;

/**
 * A public cell that was cycled to its end of life.
 *
 * @param life worked out here from its definition, not by the code under test
 */
record MeasuredCell(String set, Fade whole, double threshold, int life) {
    private static final Map<String, Double> THRESHOLDS =
            new TreeMap<>(Map.of("severson_lfp", 0.885, "nasa_pcoe", 1.6, "calce_cs2", 0.88, "baumhofer_sanyo", 1.48));
    private static final int LAST_CYCLES = 20;

    /** {@code relative} ends life at 80 % of the first cycles, not at each data set's own threshold. */
    static List<MeasuredCell> all(boolean relative) {
        Path folder = Path.of(System.getProperty("cellbench.measurements", ""), "fade");
        assumeTrue(Files.isDirectory(folder), "Skipped: the public measurements are not in " + folder);
        List<MeasuredCell> cells = new ArrayList<>();
        THRESHOLDS.forEach((set, absolute) -> read(folder.resolve(set + ".csv")).forEach((name, points) -> {
            Fade fade = Fade.ofTable(name, points, true, Double.NaN);
            double threshold = relative ? Threshold.USUAL.capacityOf(fade) : absolute;
            cells.add(new MeasuredCell(set, fade, threshold, life(points, fade.isSparse() ? 0 : 2, threshold)));
        }));
        return cells;
    }

    private static Map<String, List<Point>> read(Path file) {
        Map<String, List<Point>> cells = new LinkedHashMap<>();
        try (Stream<String> lines = Files.lines(file)) {
            lines.skip(1)
                    .map(line -> line.split(",", -1))
                    .filter(row -> !row[2].equals("nan"))
                    .forEach(row -> cells.computeIfAbsent(row[0], name -> new ArrayList<>())
                            .add(new Point(Integer.parseInt(row[1]), Double.parseDouble(row[2]))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return cells;
    }

    /** Most LFP series stop a little above 80 % of their first cycles; a line through their last cycles ends them. */
    private static int life(List<Point> points, int reach, double threshold) {
        for (int i = reach; i < points.size() - reach; i++) {
            if (Fade.median(points.subList(i - reach, i + reach + 1)) < threshold) {
                return points.get(i).cycle();
            }
        }
        return (int) Math.ceil(line(points.subList(points.size() - LAST_CYCLES, points.size()), threshold));
    }

    /** Where the least-squares line reaches the threshold; infinite if it does not fall. */
    static double line(List<Point> points, double threshold) {
        SimpleRegression line = new SimpleRegression();
        points.forEach(point -> line.addData(point.cycle(), point.capacity()));
        return line.getSlope() < 0 ? (threshold - line.getIntercept()) / line.getSlope() : Double.POSITIVE_INFINITY;
    }

    Fade upTo(int percentOfLife) {
        List<Point> seen = whole.points().stream()
                .filter(point -> 100L * point.cycle() <= (long) percentOfLife * life)
                .toList();
        return Fade.ofTable(whole.cell(), seen, true, Double.NaN);
    }
}

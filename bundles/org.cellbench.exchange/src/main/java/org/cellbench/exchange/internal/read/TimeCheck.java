package org.cellbench.exchange.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Location;
import org.cellbench.core.Numbers;
import org.cellbench.exchange.Field;
import org.cellbench.exchange.Layout;
import org.cellbench.exchange.ReadOptions;

/** Compares the elapsed time of a file's first rows with their time stamps. */
final class TimeCheck {
    private static final Map<String, Double> UNITS =
            Map.of("ms", 0.001, "s", 1.0, "min", 60.0, "h", 3600.0, "d", 86400.0);

    /** Stamps may be in whole seconds, so a ratio is taken over this long where the file allows. */
    private static final double SPAN_SECONDS = 120;

    private static final double SHORTEST_SPAN_SECONDS = 2;
    private static final double AGREEMENT = 0.05;
    private static final double NEAR_A_UNIT = 1.6;

    private final List<Double> ratios = new ArrayList<>();
    private double anchorSeconds = Double.NaN;
    private double anchorStamp = Double.NaN;
    private double shortRatio = Double.NaN;
    private double before = Double.NaN;
    private int falling;

    void add(double seconds, double stamp) {
        double now = Double.isNaN(seconds) ? stamp : seconds;
        falling += now < before ? 1 : now > before ? -1 : 0;
        before = now;
        double span = stamp - anchorStamp;
        if (span >= SHORTEST_SPAN_SECONDS && seconds > anchorSeconds) {
            shortRatio = span / (seconds - anchorSeconds);
            if (span < SPAN_SECONDS) {
                return;
            }
            ratios.add(shortRatio);
        } else if (span >= 0 && seconds >= anchorSeconds) {
            return;
        }
        anchorSeconds = seconds;
        anchorStamp = stamp;
    }

    void requireRising(Location header) {
        if (falling > 1) {
            throw new BadInputException(header, "The time falls from row to row. Sort the rows with the oldest first.");
        }
    }

    /** What the elapsed time must be multiplied by. Only a unit that is in doubt is corrected. */
    double correction(Layout layout, Elapsed time, ReadOptions options, Location header, Notices notices) {
        if (!time.exists() || options.units().containsKey(Field.TIME)) {
            return 1;
        }
        ratios.sort(null);
        double ratio = ratios.isEmpty() ? shortRatio : ratios.get((ratios.size() - 1) / 2);
        String column = "`" + layout.heading(time.scale().column()).text() + "`";
        double assumed = time.scale().factor();
        boolean unstated = !time.unitKnown() && !layout.has(Layout.Quirk.SI_UNITS);
        boolean doubtful = !time.spelled() && (unstated || layout.has(Layout.Quirk.DOUBTFUL_TIME_UNIT));
        Optional<String> shown = unitNear(ratio * assumed);
        if (doubtful && shown.isPresent()) {
            double factor = UNITS.getOrDefault(shown.get(), assumed);
            if (factor != assumed || factor != 1) {
                notices.repair(
                        "time unit",
                        header.line(),
                        () -> column + " is read in " + shown.get() + ", as the time stamps show.");
            }
            return factor / assumed;
        } else if (!ratios.isEmpty() && Math.abs(ratio - 1) > AGREEMENT) {
            notices.mismatch(
                    "time unit",
                    header.line(),
                    () -> "The time stamps advance " + Numbers.brief(ratio) + " times as fast as " + column
                            + ", which is used. If its unit is wrong, add --unit time=" + shown.orElse("UNIT") + ".");
        } else if (doubtful && (unstated || assumed != 1)) {
            notices.repair(
                    "time unit",
                    header.line(),
                    () -> column + " has no unit and is read in "
                            + unitNear(assumed).orElse("s") + ". If that is wrong, name it as in --unit time=h.");
        }
        return 1;
    }

    private static Optional<String> unitNear(double seconds) {
        return UNITS.entrySet().stream()
                .filter(unit -> seconds > unit.getValue() / NEAR_A_UNIT && seconds < unit.getValue() * NEAR_A_UNIT)
                .map(Map.Entry::getKey)
                .findFirst();
    }
}

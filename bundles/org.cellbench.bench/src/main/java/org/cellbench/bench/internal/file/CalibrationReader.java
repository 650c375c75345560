package org.cellbench.bench.internal.file;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellbench.bench.internal.sensor.Correction;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.core.Location;
import org.cellbench.core.Numbers;
import org.cellbench.core.Problems;
import org.cellbench.core.Quantity;
import org.cellbench.text.Keys;
import org.cellbench.text.YamlNode;

/** Reads a channel's calibration, and warns when it is due. */
final class CalibrationReader {
    private static final int NOTICE_DAYS = 30;
    /** A larger correction is a mistake in the file or a broken instrument, and would mislead the guard. */
    private static final double MOST_GAIN_ERROR = 0.1;

    private static final Map<Dimension, Double> MOST_OFFSET =
            Map.of(Dimension.VOLTAGE, 0.5, Dimension.CURRENT, 0.5, Dimension.TEMPERATURE, 10.0);

    private record Point(double read, double actual) {}

    private final Problems problems;
    private final LocalDate today;

    CalibrationReader(Problems problems, LocalDate today) {
        this.problems = problems;
        this.today = today;
    }

    Calibration read(YamlNode node, String channel) {
        Keys keys = new Keys(node, "a calibration", problems);
        if (!keys.has("date")) {
            problems.error(
                    node.at(), "The calibration has no `date`. Add the day it was done, as in `date: 2026-03-01`.");
        }
        Optional<LocalDate> date = keys.take("date", CalibrationReader::date);
        Optional<LocalDate> due = keys.take("due", CalibrationReader::date);
        if (date.isPresent() && due.isPresent() && due.get().isBefore(date.get())) {
            problems.error(node.at(), "The calibration is due before it was done. Correct `date` or `due`.");
        }
        due.ifPresent(day -> warnIfDue(day, channel, node.at()));
        Calibration calibration = new Calibration(
                date.map(day -> "calibrated " + day).orElse("")
                        + due.map(day -> ", due " + day + (day.isBefore(today) ? " (overdue)" : ""))
                                .orElse(""),
                line(keys, "voltage", Dimension.VOLTAGE),
                line(keys, "charge-current", Dimension.CURRENT),
                line(keys, "discharge-current", Dimension.CURRENT),
                line(keys, "temperature", Dimension.TEMPERATURE));
        keys.refuseRest();
        return calibration;
    }

    private void warnIfDue(LocalDate due, String channel, Location at) {
        if (due.isBefore(today)) {
            problems.warning(
                    at,
                    "The calibration of channel " + channel + " was due on " + due
                            + ". Calibrate it; runs record that it is overdue.");
        } else if (due.isBefore(today.plusDays(NOTICE_DAYS))) {
            problems.warning(
                    at,
                    "The calibration of channel " + channel + " is due on " + due + ". Renew it before a long run.");
        }
    }

    private Correction line(Keys calibration, String key, Dimension dimension) {
        Optional<YamlNode> node = calibration.take(key);
        if (node.isEmpty()) {
            return Correction.NONE;
        }
        List<Point> points = node.get().items().stream()
                .flatMap(item -> point(item, dimension).stream())
                .toList();
        if (points.size() != 2 || points.get(0).read == points.get(1).read) {
            problems.error(
                    node.get().at(),
                    "`" + key + "` takes two different points. Write each as `{read: ..., actual: ...}`, with units.");
            return Correction.NONE;
        }
        Correction line =
                Correction.through(points.get(0).read, points.get(0).actual, points.get(1).read, points.get(1).actual);
        if (!(Math.abs(line.gain() - 1) <= MOST_GAIN_ERROR)
                || Math.abs(line.offset()) > MOST_OFFSET.getOrDefault(dimension, 0.0)) {
            problems.error(
                    node.get().at(),
                    "These points give a gain of " + Numbers.brief(line.gain()) + " and an offset of "
                            + dimension.format(line.offset()) + ", too much for a calibration. Check their units.");
        }
        return line;
    }

    private Optional<Point> point(YamlNode node, Dimension dimension) {
        Keys keys = new Keys(node, "a calibration point", problems);
        Optional<Double> read = keys.take("read", text -> Quantity.parse(text, dimension));
        Optional<Double> actual = keys.take("actual", text -> Quantity.parse(text, dimension));
        keys.refuseRest();
        return read.flatMap(shown -> actual.map(reference -> new Point(shown, reference)));
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text.strip());
        } catch (DateTimeParseException e) {
            throw new BadInputException("`" + text + "` is not a date. Write year, month and day, as in 2026-03-01.");
        }
    }
}

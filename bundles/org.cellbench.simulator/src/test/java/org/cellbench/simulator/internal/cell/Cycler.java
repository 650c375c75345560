package org.cellbench.simulator.internal.cell;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellbench.core.Cell;
import org.cellbench.core.Sample;
import org.cellbench.core.Setpoint;
import org.cellbench.instrument.simulation.VirtualChannel;

/** Takes a simulated cell through the steps of a test. Currents are C-rates. */
final class Cycler {
    static final double HOUR = 3600;
    static final double DAY = 24 * HOUR;

    /**
     * @param input the charge, as a fraction of the rated capacity
     * @param drop how far the mean voltage of a minute is under its peak; the mean lags by 30 s, as a detector does
     * @param warming over the last minute
     */
    record Point(double seconds, double input, double volts, double celsius, double drop, double warming) {}

    private final Cell cell;
    private final VirtualChannel channel;
    private Sample last;

    /** @param conditions such as {@code soc=0 %} */
    Cycler(Cell cell, long seed, int index, String... conditions) {
        this.cell = cell;
        channel = new CellSimulator().channel(cell, conditions(conditions), seed, index);
        last = channel.read(0);
    }

    static Cycler of(String chemistry, double capacityAh, String... conditions) {
        return new Cycler(Cell.of(chemistry, capacityAh, 1), 1, 0, conditions);
    }

    static Map<String, String> conditions(String... pairs) {
        return Stream.of(pairs)
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    static Point first(List<Point> points, Predicate<Point> test) {
        return points.stream().filter(test).findFirst().orElseThrow();
    }

    static double highest(List<Point> points, ToDoubleFunction<Point> value) {
        return points.stream().mapToDouble(value).max().orElseThrow();
    }

    VirtualChannel channel() {
        return channel;
    }

    Sample last() {
        return last;
    }

    Sample run(Setpoint setpoint, double seconds) {
        channel.apply(setpoint);
        last = channel.read(last.micros() + Sample.toMicros(seconds));
        return last;
    }

    Sample run(double rate, double seconds) {
        return run(
                rate > 0
                        ? Setpoint.charge(cell.amps(rate), 10.0 * cell.series())
                        : Setpoint.discharge(cell.amps(-rate), 0),
                seconds);
    }

    Sample rest(double seconds) {
        return run(Setpoint.OFF, seconds);
    }

    /** Returns the last sample before the condition is met, which must be within two days. */
    Sample until(Setpoint setpoint, double period, Predicate<Sample> done) {
        double start = last.seconds();
        Sample before = last;
        while (!done.test(run(setpoint, period))) {
            if (last.seconds() > start + 2 * DAY) {
                throw new AssertionError("The step never ended: " + last);
            }
            before = last;
        }
        return before;
    }

    /** Returns what came out, as a fraction of the rated capacity. */
    double discharge(double rate, double endVolts) {
        double before = channel.ledger().dischargeAh();
        until(Setpoint.discharge(cell.amps(rate), 0), 5 / rate, sample -> sample.volts() <= endVolts);
        return (channel.ledger().dischargeAh() - before) / cell.capacityAh();
    }

    /** Charges at a constant current, with a point every 10 s. */
    List<Point> charge(double rate, Predicate<Point> done) {
        var points = new ArrayList<Point>();
        var minute = new ArrayDeque<Sample>();
        double peak = 0;
        for (int seconds = 10; seconds < 2 * DAY; seconds += 10) {
            minute.addLast(run(rate, 10));
            if (minute.size() > 7) {
                minute.removeFirst();
            }
            double mean = minute.stream().mapToDouble(Sample::volts).average().orElseThrow();
            peak = Math.max(peak, mean);
            var point = new Point(
                    seconds,
                    seconds * rate / HOUR,
                    last.volts(),
                    last.celsius(),
                    peak - mean,
                    last.celsius() - minute.getFirst().celsius());
            points.add(point);
            if (done.test(point)) {
                return points;
            }
        }
        throw new AssertionError("The charge never ended: " + last);
    }

    void chargeAndHold(double rate, double volts, double endRate) {
        until(Setpoint.charge(cell.amps(rate), volts), 10, sample -> sample.amps() <= cell.amps(endRate));
    }

    /** The charge on which the rated capacity rests, and an hour's pause. */
    void standardCharge() {
        switch (cell.chemistry()) {
            case "liion" -> chargeAndHold(0.7, cell.chargeVolts().orElse(4.2), 0.07);
            case "leadacid" -> run(Setpoint.charge(cell.amps(0.3), 2.45), 16 * HOUR);
            default -> run(0.1, 16 * HOUR);
        }
        rest(HOUR);
    }

    double endVolts() {
        return switch (cell.chemistry()) {
            case "liion" -> cell.endVolts().orElse(3.0);
            case "leadacid" -> 1.75;
            default -> 1.0;
        };
    }

    double remaining() {
        return discharge(0.2, endVolts());
    }

    double capacity() {
        standardCharge();
        return remaining();
    }

    /** From 0.2C for 10 s and then 1C for 1 s. */
    double ohms() {
        Sample low = run(-0.2, 10);
        Sample high = run(-1, 1);
        return (low.volts() - high.volts()) / (low.amps() - high.amps());
    }
}

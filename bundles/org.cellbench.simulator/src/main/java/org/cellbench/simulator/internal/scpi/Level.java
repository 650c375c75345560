package org.cellbench.simulator.internal.scpi;

import java.util.OptionalDouble;
import org.cellbench.simulator.internal.device.Notation;

/** A numeric setting with a range and a resolution. */
public final class Level implements Setting {
    private static final double ROUNDING = 1e-9;

    private final String unit;
    private final double least;
    private final double initialMost;
    private final double initial;
    private final Notation notation;
    private double resolution;
    private double most;
    private double value;

    Level(String unit, double least, double most, double initial, Notation notation) {
        this.unit = unit;
        this.least = least;
        this.initialMost = most;
        this.initial = initial;
        this.notation = notation;
        reset();
    }

    /** Makes it round every value to a multiple of a step. */
    public Level inSteps(double step) {
        resolution = step;
        return this;
    }

    public double get() {
        return value;
    }

    public boolean allows(double wanted) {
        return wanted >= least - ROUNDING && wanted <= most + ROUNDING;
    }

    /** Takes the nearest value that it can. */
    public void set(double wanted) {
        double rounded = resolution > 0 ? Math.rint(wanted / resolution) * resolution : wanted;
        value = Math.max(least, Math.min(most, rounded));
    }

    /** Moves the top of the range, and clips the value. */
    public void limitTo(double top) {
        most = top;
        set(value);
    }

    /** Takes a number or MIN, MAX or DEF, without setting it. */
    public double take(Call call) {
        double wanted = named(call).orElseGet(() -> call.number(unit));
        if (!allows(wanted)) {
            throw ScpiError.outOfRange();
        }
        return wanted;
    }

    @Override
    public Runnable parse(Call call) {
        double wanted = take(call);
        return () -> set(wanted);
    }

    @Override
    public String show(Call call) {
        return notation.write(named(call).orElse(value));
    }

    public String show() {
        return notation.write(value);
    }

    void reset() {
        most = initialMost;
        value = initial;
    }

    private OptionalDouble named(Call call) {
        if (!call.hasNext()) {
            return OptionalDouble.empty();
        } else if (call.takes("MINimum")) {
            return OptionalDouble.of(least);
        } else if (call.takes("MAXimum")) {
            return OptionalDouble.of(most);
        }
        return call.takes("DEFault") ? OptionalDouble.of(Math.min(initial, most)) : OptionalDouble.empty();
    }
}

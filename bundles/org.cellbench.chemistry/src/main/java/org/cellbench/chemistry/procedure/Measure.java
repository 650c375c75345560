package org.cellbench.chemistry.procedure;

import java.util.Locale;
import org.cellbench.core.Dimension;

/** What the engine knows at each sample, in SI units. One that is not known is NaN, and meets no condition. */
public enum Measure {
    /** Within the step. Time switched off counts only for a rest. */
    TIME,
    /** In this phase, over all its visits within the step, so that a detour never refills a timer. */
    PHASE_TIME,
    /** Since this phase was last entered. */
    VISIT_TIME,
    RUN_TIME,
    VOLTAGE,
    /** A magnitude. */
    CURRENT,
    /** A magnitude. */
    POWER,
    TEMPERATURE,
    AMBIENT,
    /** The magnitude of the net charge within the step. */
    CHARGE,
    /** The magnitude of the net energy within the step. */
    ENERGY,
    /** How far the filtered voltage is below its peak. */
    MINUS_DELTA_V,
    DT_DT,
    /** The time since the filtered voltage last made a new peak. */
    PLATEAU,
    /** Of the last discharge. */
    CAPACITY,
    /** Of the last pulse. */
    RESISTANCE,
    CYCLE,
    /** From cell taps; without them, the mean cell. */
    HIGHEST_CELL,
    LOWEST_CELL,
    /** The last voltage that was read while current flowed. */
    LOADED_VOLTAGE,
    /** 1 while the supply regulates voltage instead of current, else 0. */
    AT_LIMIT,
    /** 1 once what the step waits for has come, else 0. */
    RELEASED;

    /** How many there are. A plan's variables are numbered after them. */
    public static final int COUNT = values().length;

    public Dimension dimension() {
        return switch (this) {
            case TIME, PHASE_TIME, VISIT_TIME, RUN_TIME, PLATEAU -> Dimension.TIME;
            case VOLTAGE, MINUS_DELTA_V, HIGHEST_CELL, LOWEST_CELL, LOADED_VOLTAGE -> Dimension.VOLTAGE;
            case CURRENT -> Dimension.CURRENT;
            case POWER -> Dimension.POWER;
            case TEMPERATURE, AMBIENT -> Dimension.TEMPERATURE;
            case CHARGE, CAPACITY -> Dimension.CHARGE;
            case ENERGY -> Dimension.ENERGY;
            case DT_DT -> Dimension.WARMING;
            case RESISTANCE -> Dimension.RESISTANCE;
            case CYCLE, AT_LIMIT, RELEASED -> Dimension.NUMBER;
        };
    }

    /** As plans spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Its index in the values that formulas read. */
    @SuppressWarnings("EnumOrdinal") // The index is never stored.
    public int slot() {
        return ordinal();
    }

    public boolean isTimer() {
        return this == TIME || this == PHASE_TIME || this == VISIT_TIME || this == RUN_TIME;
    }

    public Formula read() {
        return new Formula.Read(this);
    }

    public Condition atLeast(double value) {
        return new Condition.Threshold(this, Relation.AT_LEAST, value);
    }

    public Condition atMost(double value) {
        return new Condition.Threshold(this, Relation.AT_MOST, value);
    }

    public Condition above(double value) {
        return new Condition.Threshold(this, Relation.ABOVE, value);
    }

    public Condition below(double value) {
        return new Condition.Threshold(this, Relation.BELOW, value);
    }
}

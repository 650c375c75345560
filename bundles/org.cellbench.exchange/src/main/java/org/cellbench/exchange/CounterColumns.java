package org.cellbench.exchange;

import org.cellbench.core.Dimension;
import org.cellbench.text.table.Header;

/**
 * A cycler's own count of charge or of energy.
 *
 * @param first the only column, or the one that counts charging
 * @param second the one that counts discharging, or {@link Header#NONE}
 */
public record CounterColumns(Form form, Restart restart, int first, int second) {
    /** How the columns tell charging from discharging. */
    public enum Form {
        /** One column for each. */
        SPLIT,
        /** One column that rises on charge and falls on discharge. */
        NET,
        /** One column that rises in both. */
        UNSIGNED
    }

    /** When the format says that a counter goes back to zero. One that does so at another time is followed too. */
    public enum Restart {
        EACH_STEP,
        EACH_CYCLE,
        /** Wherever the plan says. */
        ANY_TIME,
        NEVER
    }

    /** What is counted. */
    public enum Measure {
        CAPACITY,
        ENERGY;

        public Dimension dimension() {
            return this == CAPACITY ? Dimension.CHARGE : Dimension.ENERGY;
        }
    }

    boolean isWhole() {
        return first != Header.NONE && (form != Form.SPLIT || second != Header.NONE);
    }
}

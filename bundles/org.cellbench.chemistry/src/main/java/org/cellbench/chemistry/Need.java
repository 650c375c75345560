package org.cellbench.chemistry;

/**
 * What a battery is for, and how it can be charged.
 *
 * @param seconds the time available for a charge
 * @param celsius the temperature around the cell
 */
public record Need(Use use, double seconds, double celsius) {
    /** How the battery is used. */
    public enum Use {
        /** Charged and discharged in turn: phones, notebooks, camcorders. */
        CYCLE,
        /** High currents, and often put on charge while warm. */
        POWER_TOOL,
        /** Kept full for emergencies, and discharged often. */
        STANDBY,
        /** Kept full, and rarely discharged. */
        BACKUP;

        public boolean isKeptFull() {
            return this == STANDBY || this == BACKUP;
        }
    }
}

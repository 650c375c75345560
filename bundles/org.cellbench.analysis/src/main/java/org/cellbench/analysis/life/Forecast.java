package org.cellbench.analysis.life;

import java.util.Locale;
import java.util.OptionalInt;

/**
 * The cycle at which a cell's life ended or will end. What the data cannot tell is empty.
 *
 * @param threshold the capacity at the end of life, in the unit of the fade's points
 * @param low with {@code high}, an interval of {@link #CONFIDENCE}; for an observed end, the cycles between the
 *     measurements on either side of it
 * @param reason a sentence on how the figures came about, or why some are missing
 */
public record Forecast(
        Fade fade,
        double threshold,
        Status status,
        OptionalInt cycles,
        OptionalInt low,
        OptionalInt high,
        String reason) {
    public static final double CONFIDENCE = 0.9;

    /** How much is known. */
    public enum Status {
        OBSERVED,
        FORECAST,
        UNKNOWN;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Forecast of(Fade fade, Threshold threshold) {
        return new Forecaster(fade, threshold.capacityOf(fade)).forecast(Assumptions.USUAL);
    }

    /** Such as {@code 480 to 610} or {@code 480 or more}; empty where there is nothing to say. */
    public String intervalInWords() {
        if (low.isEmpty() || low.equals(high)) {
            return "";
        }
        return low.getAsInt() + (high.isPresent() ? " to " + high.getAsInt() : " or more");
    }
}

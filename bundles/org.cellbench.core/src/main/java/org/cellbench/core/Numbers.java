package org.cellbench.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Four significant digits at most, with no exponent and no trailing zeros. */
    public static String brief(double value) {
        return significant(value, Math.abs(value) >= 1e4 ? 15 : 4);
    }

    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    /** A duration in its two largest units, such as {@code 3 h 10 min}. */
    public static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (seconds < 60) {
            return significant(seconds, 3) + " s";
        } else if (whole < 3600) {
            return pair(whole / 60, "min", whole % 60, "s");
        }
        long minutes = Math.round(seconds / 60);
        if (minutes < 48 * 60) {
            return pair(minutes / 60, "h", minutes % 60, "min");
        }
        long hours = Math.round(seconds / 3600);
        return pair(hours / 24, "d", hours % 24, "h");
    }

    private static String pair(long large, String largeUnit, long small, String smallUnit) {
        return large + " " + largeUnit + (small == 0 ? "" : " " + small + " " + smallUnit);
    }
}

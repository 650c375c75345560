package org.cellbench.store.internal.block;

import java.util.stream.DoubleStream;
import org.cellbench.core.Sample;

/**
 * The code for a series of doubles. An instrument's reading is a short decimal, so it is kept as the difference of its
 * digits from the last one's. Any other double is kept by its bits. Either way every bit comes back.
 */
final class ReadingCode {
    /** In place of a difference. One of the instructions below follows, or a new scale from 0 to 22. */
    static final int ESCAPE = 0;
    /** The scale at which the digits are the bits of the double. */
    static final int RAW = 23;
    /** The next value lies some representable doubles off its decimal, as arithmetic on readings leaves it. */
    static final int NUDGE = 24;

    static final int NEGATIVE_ZERO = 25;
    static final long ABSENT_BITS = Double.doubleToRawLongBits(Sample.ABSENT);

    /** Each is exact, so that dividing by it gives the double that parsing the decimal gives. */
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(RAW).toArray();

    private ReadingCode() {}

    static double powerOfTen(int scale) {
        return POWERS_OF_TEN[scale];
    }

    static long bitsOf(long digits, int scale) {
        return scale == RAW ? digits : Double.doubleToRawLongBits(digits / POWERS_OF_TEN[scale]);
    }
}

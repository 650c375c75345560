package org.cellbench.store.internal.block;

/** Writes the {@link ReadingCode}, following the number of decimal places as the series changes it. */
final class ReadingEncoder {
    /** About twelve digits. With more, nearly any double would pass for a decimal. */
    private static final int DIGIT_BITS = 40;

    private static final int LARGEST_NUDGE = 16;
    /** So many last digits of zero in a row mean that the scale is finer than the readings. */
    private static final int ROUND_VALUES_TO_RESCALE = 8;

    private static final double DIGITS_PER_BIT = Math.log10(2);
    private static final long NO_FIT = Long.MIN_VALUE;
    private static final long NEGATIVE_ZERO_BITS = Double.doubleToRawLongBits(-0.0);

    private final ByteSink out;
    private long bits = ReadingCode.ABSENT_BITS;
    private long digits = ReadingCode.ABSENT_BITS;
    private int scale = ReadingCode.RAW;
    private int roundValues;

    ReadingEncoder(ByteSink out) {
        this.out = out;
    }

    /** Writes nothing, and returns false, for the same value as the last. */
    boolean writeIfChanged(double value) {
        if (Double.doubleToRawLongBits(value) == bits) {
            return false;
        }
        write(value);
        return true;
    }

    void write(double value) {
        bits = Double.doubleToRawLongBits(value);
        if (bits == NEGATIVE_ZERO_BITS) {
            escape(ReadingCode.NEGATIVE_ZERO);
            return;
        }
        long next = scale == ReadingCode.RAW || roundValues >= ROUND_VALUES_TO_RESCALE ? NO_FIT : fit(value, scale);
        if (next == NO_FIT) {
            writeAtBestScale(value);
        } else {
            roundValues = next % 10 == 0 ? roundValues + 1 : 0;
            write(next, scale);
        }
    }

    private void writeAtBestScale(double value) {
        roundValues = 0;
        int bitsToSpare = DIGIT_BITS - 1 - Math.getExponent(value);
        int best = Math.min(ReadingCode.RAW - 1, (int) (bitsToSpare * DIGITS_PER_BIT));
        long next = bitsToSpare < 0 ? NO_FIT : fit(value, best);
        if (next == NO_FIT) {
            write(bits, ReadingCode.RAW);
            return;
        }
        for (; best > 0 && next % 10 == 0; best--) {
            next /= 10;
        }
        write(next, best);
    }

    private long fit(double value, int atScale) {
        double scaled = Math.rint(value * ReadingCode.powerOfTen(atScale));
        if (!(Math.abs(scaled) <= (double) (1L << DIGIT_BITS))) {
            return NO_FIT;
        }
        long nudge = bits - ReadingCode.bitsOf((long) scaled, atScale);
        return nudge >= -LARGEST_NUDGE && nudge <= LARGEST_NUDGE ? (long) scaled : NO_FIT;
    }

    private void write(long next, int nextScale) {
        long nudge = bits - ReadingCode.bitsOf(next, nextScale);
        if (nudge != 0) {
            escape(ReadingCode.NUDGE);
            out.putSigned(nudge);
        }
        long token = ByteSink.zigzag(next - digits) + 1;
        if (nextScale == scale && token != ReadingCode.ESCAPE) {
            out.putUnsigned(token);
        } else {
            escape(nextScale);
            out.putSigned(next);
        }
        digits = next;
        scale = nextScale;
    }

    private void escape(int instruction) {
        out.put(ReadingCode.ESCAPE);
        out.put(instruction);
    }
}

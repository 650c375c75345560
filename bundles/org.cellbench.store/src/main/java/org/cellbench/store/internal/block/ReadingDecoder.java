package org.cellbench.store.internal.block;

/** Reads the {@link ReadingCode}. */
final class ReadingDecoder {
    private final ByteSource in;
    private long digits = ReadingCode.ABSENT_BITS;
    private int scale = ReadingCode.RAW;

    ReadingDecoder(ByteSource in) {
        this.in = in;
    }

    double read() {
        long nudge = 0;
        while (true) {
            long token = in.getUnsigned();
            if (token != ReadingCode.ESCAPE) {
                digits += ByteSource.unzigzag(token - 1);
                return value(nudge);
            }
            int instruction = in.get();
            if (instruction <= ReadingCode.RAW) {
                scale = instruction;
                digits = in.getSigned();
                return value(nudge);
            } else if (instruction == ReadingCode.NEGATIVE_ZERO) {
                return -0.0;
            } else if (instruction != ReadingCode.NUDGE) {
                throw new DamageException("a block holds an unknown instruction");
            }
            nudge = in.getSigned();
        }
    }

    private double value(long nudge) {
        return Double.longBitsToDouble(ReadingCode.bitsOf(digits, scale) + nudge);
    }
}

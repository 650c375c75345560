package org.cellbench.store.internal.block;

import java.nio.ByteBuffer;

/** Reads what a {@link ByteSink} wrote. */
final class ByteSource {
    private final byte[] bytes;
    private final int end;
    private int position;

    ByteSource(ByteBuffer view) {
        bytes = view.array();
        position = view.arrayOffset() + view.position();
        end = view.arrayOffset() + view.limit();
    }

    boolean hasMore() {
        return position < end;
    }

    int get() {
        require(1);
        return bytes[position++] & 0xFF;
    }

    ByteBuffer get(int length) {
        require(length);
        position += length;
        return ByteBuffer.wrap(bytes, position - length, length).slice();
    }

    long getUnsigned() {
        int part = get();
        long value = part & 0x7F;
        for (int shift = 7; part >= 0x80; shift += 7) {
            part = get();
            value |= (long) (part & 0x7F) << shift;
        }
        return value;
    }

    long getSigned() {
        return unzigzag(getUnsigned());
    }

    static long unzigzag(long value) {
        return (value >>> 1) ^ -(value & 1);
    }

    private void require(int length) {
        if (length < 0 || length > end - position) {
            throw new DamageException("a block ends too soon");
        }
    }
}

package org.cellbench.store.internal.block;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** A growing array of bytes. What is written never changes, so another thread may be given a view of it. */
final class ByteSink {
    private static final int LONGEST_VARINT = 10;

    private byte[] bytes = new byte[0];
    private int size;

    void put(int value) {
        reserve(1);
        bytes[size++] = (byte) value;
    }

    void put(ByteBuffer values) {
        int length = values.remaining();
        reserve(length);
        values.get(bytes, size, length);
        size += length;
    }

    void putUnsigned(long value) {
        reserve(LONGEST_VARINT);
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            bytes[size++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[size++] = (byte) rest;
    }

    void putSigned(long value) {
        putUnsigned(zigzag(value));
    }

    static long zigzag(long value) {
        return (value << 1) ^ (value >> 63);
    }

    int size() {
        return size;
    }

    ByteBuffer view() {
        return ByteBuffer.wrap(bytes, 0, size);
    }

    byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, size + more + size / 2 + 32);
        }
    }
}

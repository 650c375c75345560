package org.cellbench.simulator.internal.link;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Builds a big-endian binary message. */
final class Packet {
    private final StringBuilder bytes = new StringBuilder();

    static ByteBuffer buffer(CharSequence bytes) {
        return ByteBuffer.wrap(bytes.toString().getBytes(StandardCharsets.ISO_8859_1));
    }

    Packet words(int... values) {
        for (int value : values) {
            for (int shift = 24; shift >= 0; shift -= 8) {
                bytes.append((char) ((value >> shift) & 0xFF));
            }
        }
        return this;
    }

    Packet raw(String data) {
        bytes.append(data);
        return this;
    }

    /** XDR's opaque data: a length, the bytes, and padding to a whole word. */
    Packet opaque(String data) {
        return words(data.length()).raw(data).raw("\0".repeat(-data.length() & 3));
    }

    /** Reads what {@link #opaque} writes. */
    static String takeOpaque(ByteBuffer from) {
        int length = from.getInt();
        if (length < 0 || length > from.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] padded = new byte[(length + 3) & ~3];
        from.get(padded);
        return new String(padded, 0, length, StandardCharsets.ISO_8859_1);
    }

    String bytes() {
        return bytes.toString();
    }
}

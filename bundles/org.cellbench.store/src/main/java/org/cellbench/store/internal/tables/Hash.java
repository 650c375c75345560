package org.cellbench.store.internal.tables;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A SHA-256 hash. */
public final class Hash {
    static final int BYTES = 32;
    static final Hash ZERO = new Hash(new byte[BYTES]);

    private final byte[] bytes;

    private Hash(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Of a table's name and a row's values, each with its type and length so that no two rows read alike. */
    static Hash ofRow(String table, List<?> values) {
        MessageDigest digest = digest();
        ByteBuffer head = ByteBuffer.allocate(1 + Long.BYTES);
        add(digest, head, table);
        values.forEach(value -> add(digest, head, value));
        return new Hash(digest.digest());
    }

    static Hash ofText(String text) {
        return new Hash(digest().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static void add(MessageDigest digest, ByteBuffer head, @Nullable Object value) {
        if (value instanceof String text) {
            byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
            add(digest, head, 't', utf8.length);
            digest.update(utf8);
        } else if (value instanceof byte[] blob) {
            add(digest, head, 'b', blob.length);
            digest.update(blob);
        } else if (value instanceof Double real) {
            // SQLite stores NaN as NULL, and -0 as 0.
            add(digest, head, real.isNaN() ? 'n' : 'r', real.isNaN() ? 0 : Double.doubleToLongBits(real + 0.0));
        } else if (value instanceof Number whole) {
            add(digest, head, 'i', whole.longValue());
        } else {
            add(digest, head, 'n', 0);
        }
    }

    private static void add(MessageDigest digest, ByteBuffer head, char type, long number) {
        digest.update(head.clear().put((byte) type).putLong(number).flip());
    }

    Hash followedBy(Hash next) {
        MessageDigest digest = digest();
        digest.update(bytes);
        return new Hash(digest.digest(next.bytes));
    }

    /** The first 64 bits, which are stored with a row to show which row is wrong. */
    long mark() {
        return ByteBuffer.wrap(bytes).getLong();
    }

    static Hash read(ByteBuffer in) {
        byte[] bytes = new byte[BYTES];
        in.get(bytes);
        return new Hash(bytes);
    }

    void write(ByteBuffer out) {
        out.put(bytes);
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Hash hash && Arrays.equals(bytes, hash.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return HexFormat.of().formatHex(bytes);
    }
}

package org.cellbench.store.internal.block;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** The encoded columns of a block, or a piece of them. Immutable. */
public final class Columns {
    public static final Columns EMPTY = join(List.of());

    private static final int CHUNK_BYTES = 16 * 1024;
    /** Far beyond any block that is written. It keeps a forged one from filling the heap. */
    private static final int MOST_BYTES = 16 << 20;

    private final List<ByteBuffer> columns;

    private Columns(IntFunction<ByteBuffer> column) {
        columns = new ArrayList<>(Column.COUNT);
        for (int i = 0; i < Column.COUNT; i++) {
            columns.add(column.apply(i));
        }
    }

    static Columns viewOf(ByteSink[] sinks) {
        return new Columns(i -> sinks[i].view());
    }

    /** Puts together the pieces that {@link #after} cut. */
    public static Columns join(List<Columns> pieces) {
        return new Columns(i -> {
            ByteSink whole = new ByteSink();
            pieces.forEach(piece -> whole.put(piece.columns.get(i).duplicate()));
            return whole.view();
        });
    }

    /** What has been added since the same block stood at {@code earlier}. */
    public Columns after(Columns earlier) {
        return new Columns(i -> columns.get(i)
                .duplicate()
                .position(earlier.columns.get(i).remaining())
                .slice());
    }

    public int rows() {
        return columns.get(Column.CHANGES.index).remaining();
    }

    public int size() {
        int size = 0;
        for (ByteBuffer column : columns) {
            size += column.remaining();
        }
        return size;
    }

    ByteSource read(int column) {
        return new ByteSource(columns.get(column));
    }

    public byte[] toBytes() {
        ByteSink out = lengths();
        columns.forEach(column -> out.put(column.duplicate()));
        return out.toArray();
    }

    public static Columns fromBytes(byte[] bytes) {
        return parse(ByteBuffer.wrap(bytes));
    }

    /** Differences have no repeats worth searching for, but each column gains by a Huffman code of its own. */
    byte[] compress() {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            ByteSink out = new ByteSink();
            byte[] chunk = new byte[CHUNK_BYTES];
            deflater.setStrategy(Deflater.HUFFMAN_ONLY);
            // A new strategy takes effect in the next call, which may do nothing else.
            out.put(ByteBuffer.wrap(chunk, 0, deflater.deflate(chunk)));
            deflater.setInput(lengths().view());
            for (ByteBuffer column : columns) {
                if (column.hasRemaining()) {
                    endCode(deflater, chunk, out);
                    deflater.setInput(column.duplicate());
                }
            }
            deflater.finish();
            while (!deflater.finished()) {
                out.put(ByteBuffer.wrap(chunk, 0, deflater.deflate(chunk)));
            }
            return out.toArray();
        } finally {
            deflater.end();
        }
    }

    private static void endCode(Deflater deflater, byte[] chunk, ByteSink out) {
        int length;
        do {
            length = deflater.deflate(chunk, 0, chunk.length, Deflater.SYNC_FLUSH);
            out.put(ByteBuffer.wrap(chunk, 0, length));
        } while (length == chunk.length || !deflater.needsInput());
    }

    public static Columns decompress(byte[] compressed) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(compressed);
            ByteSink out = new ByteSink();
            byte[] chunk = new byte[CHUNK_BYTES];
            while (!inflater.finished()) {
                int length = inflater.inflate(chunk);
                if ((length == 0 && !inflater.finished()) || out.size() > MOST_BYTES) {
                    throw new DamageException("a block has the wrong length");
                }
                out.put(ByteBuffer.wrap(chunk, 0, length));
            }
            return parse(out.view());
        } catch (DataFormatException e) {
            throw new DamageException("a block cannot be unpacked", e);
        } finally {
            inflater.end();
        }
    }

    private ByteSink lengths() {
        ByteSink out = new ByteSink();
        columns.forEach(column -> out.putUnsigned(column.remaining()));
        return out;
    }

    private static Columns parse(ByteBuffer bytes) {
        ByteSource in = new ByteSource(bytes);
        int[] lengths = new int[Column.COUNT];
        Arrays.setAll(lengths, i -> (int) in.getUnsigned());
        return new Columns(i -> in.get(lengths[i]));
    }
}

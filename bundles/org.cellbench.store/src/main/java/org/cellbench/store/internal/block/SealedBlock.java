package org.cellbench.store.internal.block;

/** A finished block on its way to the disk. One thread has it at a time. */
public final class SealedBlock {
    private final int rows;
    private final byte[] outline;
    private Columns columns;
    private byte[] compressed = new byte[0];

    SealedBlock(Columns columns, Outline outline) {
        this.rows = columns.rows();
        this.columns = columns;
        this.outline = outline.toBytes();
    }

    /** Seals the tail that an earlier process left. */
    public static SealedBlock of(Columns tail) {
        Slicer slicer = new Slicer();
        CurveDecoder curve = new CurveDecoder(tail);
        for (int i = 0; i < tail.rows(); i++) {
            curve.advance();
            curve.addTo(slicer);
        }
        return new SealedBlock(tail, slicer.outline());
    }

    public int rows() {
        return rows;
    }

    /** Does the compressing on the calling thread, unless it has been done. */
    public void compress() {
        if (compressed.length == 0) {
            compressed = columns.compress();
            columns = Columns.EMPTY;
        }
    }

    public byte[] data() {
        compress();
        return compressed;
    }

    public byte[] outline() {
        return outline;
    }

    /** The memory that it holds, in bytes. */
    public int size() {
        return columns.size() + compressed.length + outline.length;
    }
}

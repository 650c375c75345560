package org.cellbench.store.internal;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.cellbench.store.Bucket;
import org.cellbench.store.internal.block.CurveDecoder;
import org.cellbench.store.internal.block.Span;
import org.cellbench.store.internal.sqlite.Sql;
import org.cellbench.store.internal.tables.Entry;
import org.cellbench.store.internal.tables.Ledger;
import org.cellbench.store.internal.tables.OutlineTree;
import org.cellbench.store.internal.tables.OutlineTree.Node;
import org.cellbench.store.internal.tables.Progress;

/** Sums up a time range from the coarsest summaries that are fine enough, and from rows where there is none. */
final class WindowQuery {
    private final Sql sql;
    private final Progress run;
    private final OutlineTree tree;
    private final long from;
    private final long to;
    private final int count;
    private final double width;
    private final List<Span> buckets = new ArrayList<>();
    private int lastIndex = -1;

    WindowQuery(Sql sql, Progress run, long from, long to, int count) {
        this.sql = sql;
        this.run = run;
        this.tree = new OutlineTree(sql, run.id());
        this.from = from;
        this.to = to;
        this.count = count;
        this.width = (between(from, to) + 1) / count;
    }

    List<Bucket> run() throws SQLException {
        for (Node root : OutlineTree.roots(run.count(Ledger.BLOCK))) {
            visit(root);
        }
        addRows(new CurveDecoder(run.tail(sql)), run.tailSamples());
        return buckets.stream().map(Span::toBucket).toList();
    }

    private void visit(Node node) throws SQLException {
        List<Bucket> parts = tree.read(node).parts();
        if (node.level() == 0) {
            visitSlices(node.index() + 1, parts);
            return;
        }
        for (int i = 0; i < parts.size(); i++) {
            if (!settle(parts.get(i))) {
                visit(node.child(i));
            }
        }
    }

    private void visitSlices(long block, List<Bucket> slices) throws SQLException {
        CurveDecoder rows = null;
        long passed = 0;
        for (Bucket slice : slices) {
            if (settle(slice)) {
                passed += slice.rows();
                continue;
            }
            if (rows == null) {
                rows = new CurveDecoder(Ledger.BLOCK.read(sql, run.id(), block, Entry::block));
            }
            for (; passed > 0; passed--) {
                rows.advance();
            }
            addRows(rows, slice.rows());
        }
    }

    /** Skips or takes a summary as a whole. Returns false if it has to be looked into. */
    private boolean settle(Bucket part) {
        if (part.lastMicros() < from || part.firstMicros() > to) {
            return true;
        }
        double length = between(part.firstMicros(), part.lastMicros());
        if (part.firstMicros() < from || part.lastMicros() > to || length > width) {
            return false;
        }
        bucketAt(between(from, part.firstMicros()) + length / 2).add(part);
        return true;
    }

    private void addRows(CurveDecoder rows, long rowCount) {
        for (long i = 0; i < rowCount; i++) {
            rows.advance();
            if (rows.micros() >= from && rows.micros() <= to) {
                rows.addTo(bucketAt(between(from, rows.micros())));
            }
        }
    }

    private Span bucketAt(double offset) {
        int index = Math.min(count - 1, (int) (offset / width));
        if (index > lastIndex) {
            lastIndex = index;
            buckets.add(new Span());
        }
        return buckets.get(buckets.size() - 1);
    }

    /** The difference, even where it is too large for a long. */
    private static double between(long earlier, long later) {
        long difference = later - earlier;
        return difference >= 0 ? (double) difference : difference + 0x1p64;
    }
}

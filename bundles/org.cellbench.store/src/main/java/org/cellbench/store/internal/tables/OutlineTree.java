package org.cellbench.store.internal.tables;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cellbench.store.Bucket;
import org.cellbench.store.internal.block.Outline;
import org.cellbench.store.internal.sqlite.Sql;

/**
 * The levels of a run's summaries. Each block has an outline of level 0, and every sixteen outlines of a level have one
 * of the next. An outline is appended as soon as its last block is, so its number follows from its place.
 */
public record OutlineTree(Sql sql, int run) {
    private static final int FAN_BITS = 4;
    private static final int FAN = 1 << FAN_BITS;

    /** A place in the tree. At level 0, {@code index} is the block's number less one. */
    public record Node(int level, long index) {
        public Node child(int part) {
            return new Node(level - 1, index * FAN + part);
        }

        private long number() {
            long number = level + 1L;
            for (long before = ((index + 1) << (FAN_BITS * level)) - 1; before > 0; before /= FAN) {
                number += before;
            }
            return number;
        }
    }

    /** The fewest nodes that cover so many blocks, in time order. */
    public static List<Node> roots(long blocks) {
        List<Node> roots = new ArrayList<>();
        int level = 0;
        for (long nodes = blocks; nodes > 0; nodes /= FAN, level++) {
            for (long index = nodes - 1; index >= nodes - nodes % FAN; index--) {
                roots.add(new Node(level, index));
            }
        }
        Collections.reverse(roots);
        return roots;
    }

    /** The nodes above level 0 that are complete with block number {@code block}, from the lowest. */
    static List<Node> completedBy(long block) {
        List<Node> completed = new ArrayList<>();
        for (long nodes = block; nodes % FAN == 0; nodes /= FAN) {
            completed.add(new Node(completed.size() + 1, nodes / FAN - 1));
        }
        return completed;
    }

    public Outline read(Node node) throws SQLException {
        return Ledger.OUTLINE.read(sql, run, node.number(), row -> Outline.fromBytes(row.blob()));
    }

    Outline sumUp(Node node) throws SQLException {
        List<Bucket> parts = new ArrayList<>();
        for (int part = 0; part < FAN; part++) {
            parts.add(read(node.child(part)).whole());
        }
        return new Outline(parts);
    }

    /** The number of the first block that reaches a time, or one more than {@code blocks} if none does. */
    public long firstBlockReaching(long micros, long blocks) throws SQLException {
        for (Node root : roots(blocks)) {
            Node node = root;
            for (int part = firstPartReaching(node, micros); part >= 0; part = firstPartReaching(node, micros)) {
                if (node.level() == 0) {
                    return node.index() + 1;
                }
                node = node.child(part);
            }
        }
        return blocks + 1;
    }

    private int firstPartReaching(Node node, long micros) throws SQLException {
        List<Bucket> parts = read(node).parts();
        return IntStream.range(0, parts.size())
                .filter(i -> parts.get(i).lastMicros() >= micros)
                .findFirst()
                .orElse(-1);
    }
}

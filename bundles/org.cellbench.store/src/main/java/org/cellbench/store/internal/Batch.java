package org.cellbench.store.internal;

import java.util.ArrayList;
import java.util.List;
import org.cellbench.store.internal.block.SealedBlock;
import org.cellbench.store.internal.tables.Entry;

/** A run's records on their way to the disk. */
final class Batch {
    final List<Entry> entries = new ArrayList<>();
    final List<SealedBlock> blocks = new ArrayList<>();
    private long size;

    void add(Entry entry) {
        entries.add(entry);
        size += entry.size();
    }

    void add(SealedBlock block) {
        blocks.add(block);
        size += block.size();
    }

    /** Moves all of a later batch into this one. */
    void takeOver(Batch later) {
        if (later.size > 0) {
            entries.addAll(later.entries);
            blocks.addAll(later.blocks);
            size += later.size;
            later.clear();
        }
    }

    void clear() {
        entries.clear();
        blocks.clear();
        size = 0;
    }

    /** Roughly the memory that it holds, in bytes. */
    long size() {
        return size;
    }
}

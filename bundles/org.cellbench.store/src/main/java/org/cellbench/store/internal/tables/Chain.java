package org.cellbench.store.internal.tables;

/** How many entries a run has in a {@link Ledger}, and the hash of them all in their order. */
record Chain(long count, Hash head) {
    static final Chain EMPTY = new Chain(0, Hash.ZERO);
    static final int BYTES = Long.BYTES + Hash.BYTES;

    Chain with(Hash entry) {
        return new Chain(count + 1, head.followedBy(entry));
    }
}

package org.cellbench.store.internal.block;

/** The columns of a block, each with its place and its bit in the byte that says what a row changes. */
enum Column {
    CHANGES(0, 0),
    TIME(1, 1),
    VOLTS(2, 2),
    AMPS(3, 4),
    CELSIUS(4, 8),
    AMBIENT(5, 16),
    CELL_TAPS(6, 32),
    POSITION(7, 64),
    CHARGE_AH(8, 128),
    DISCHARGE_AH(9, 128),
    CHARGE_WH(10, 128),
    DISCHARGE_WH(11, 128),
    /** One byte: the decimal places of the block's totals. */
    DECIMALS(12, 0);

    static final int COUNT = values().length;
    static final int TOTALS = 4;

    final int index;
    final int bit;

    Column(int index, int bit) {
        this.index = index;
        this.bit = bit;
    }
}

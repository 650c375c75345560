package org.cellbench.chemistry;

/**
 * The temperatures around a cell for which its maker rates it.
 *
 * @param longStorage for more than three months
 */
public record Climate(Range charge, Range discharge, Range storage, Range longStorage) {}

package org.cellbench.plan;

import org.cellbench.core.Cell;

/**
 * A cell that a plan can name by its {@code model}.
 *
 * @param iec its designation in the standard, or empty
 * @param source the table that lists it
 */
public record CatalogueCell(Cell cell, String maker, String iec, String source) {}

/** Forecasts, lot statistics and reports from runs, data files and tables of capacity. */
@NullMarked
package org.cellbench.lab.internal.study;

import org.jspecify.annotations.NullMarked;

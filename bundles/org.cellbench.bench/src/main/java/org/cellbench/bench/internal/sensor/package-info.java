/** From what a meter reads to what it means. */
@NullMarked
package org.cellbench.bench.internal.sensor;

import org.jspecify.annotations.NullMarked;

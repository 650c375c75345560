/** Bench files: what they hold, how they are read, and whether their wiring fits their instruments. */
@NullMarked
package org.cellbench.bench.internal.file;

import org.jspecify.annotations.NullMarked;

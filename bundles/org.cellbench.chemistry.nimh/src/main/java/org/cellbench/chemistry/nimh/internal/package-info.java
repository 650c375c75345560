/** Nickel-metal hydride cells, after U power's charging note. */
@NullMarked
package org.cellbench.chemistry.nimh.internal;

import org.jspecify.annotations.NullMarked;

/** Lithium-ion cells, after Panasonic's charging note. */
@NullMarked
package org.cellbench.chemistry.liion.internal;

import org.jspecify.annotations.NullMarked;

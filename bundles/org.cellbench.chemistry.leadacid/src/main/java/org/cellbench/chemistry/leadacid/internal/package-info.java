/** Sealed lead-acid cells. The figures are this project's own; check them against the battery's data sheet. */
@NullMarked
package org.cellbench.chemistry.leadacid.internal;

import org.jspecify.annotations.NullMarked;

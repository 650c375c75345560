/** The guardian, which switches off when the engine dies or hangs, and the engine's side of it. */
@NullMarked
package org.cellbench.lab.internal.guardian;

import org.jspecify.annotations.NullMarked;

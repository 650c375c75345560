/** A vendor's VISA library. */
@NullMarked
package org.cellbench.transport.visa.internal.library;

import org.jspecify.annotations.NullMarked;

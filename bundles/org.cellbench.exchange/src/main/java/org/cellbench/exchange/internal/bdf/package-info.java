/** The Battery Data Format as text, and its sidecar. */
@NullMarked
package org.cellbench.exchange.internal.bdf;

import org.jspecify.annotations.NullMarked;

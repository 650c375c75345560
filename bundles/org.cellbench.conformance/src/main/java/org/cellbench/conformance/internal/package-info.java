/** The checks, and the wire on which they bring faults about. */
@NullMarked
package org.cellbench.conformance.internal;

import org.jspecify.annotations.NullMarked;

/** The plan service, the catalogue and the library. */
@NullMarked
package org.cellbench.plan.internal;

import org.jspecify.annotations.NullMarked;

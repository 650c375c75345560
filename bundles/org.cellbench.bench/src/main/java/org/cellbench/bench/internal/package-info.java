/** The bench bundle's services. */
@NullMarked
package org.cellbench.bench.internal;

import org.jspecify.annotations.NullMarked;

/** The text exports of commercial cyclers, one importer for each maker. */
@NullMarked
package org.cellbench.exchange.cyclers.internal;

import org.jspecify.annotations.NullMarked;

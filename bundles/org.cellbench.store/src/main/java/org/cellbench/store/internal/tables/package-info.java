/** What the tables hold, and the hashes that cover it. */
@NullMarked
package org.cellbench.store.internal.tables;

import org.jspecify.annotations.NullMarked;

/** How rows become bytes and back, as docs/store.md specifies it. Nothing here knows of the database. */
@NullMarked
package org.cellbench.store.internal.block;

import org.jspecify.annotations.NullMarked;

/** The store's services: recording runs and querying them. */
@NullMarked
package org.cellbench.store.internal;

import org.jspecify.annotations.NullMarked;

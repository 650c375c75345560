/** The database file of a data folder: its format, its lock and its connections. */
@NullMarked
package org.cellbench.store.internal.sqlite;

import org.jspecify.annotations.NullMarked;

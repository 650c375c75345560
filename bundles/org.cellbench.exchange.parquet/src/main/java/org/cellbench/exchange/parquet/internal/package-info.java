/** Apache Parquet, through its own library. */
@NullMarked
package org.cellbench.exchange.parquet.internal;

import org.jspecify.annotations.NullMarked;

/** GPIB through Prologix adapters. */
@NullMarked
package org.cellbench.transport.visa.internal.prologix;

import org.jspecify.annotations.NullMarked;

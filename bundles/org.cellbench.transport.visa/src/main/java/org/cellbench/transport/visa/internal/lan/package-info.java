/** VXI-11 and HiSLIP, spoken directly. */
@NullMarked
package org.cellbench.transport.visa.internal.lan;

import org.jspecify.annotations.NullMarked;

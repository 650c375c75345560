/** USB instruments through the Linux kernel's driver. */
@NullMarked
package org.cellbench.transport.visa.internal.usbtmc;

import org.jspecify.annotations.NullMarked;

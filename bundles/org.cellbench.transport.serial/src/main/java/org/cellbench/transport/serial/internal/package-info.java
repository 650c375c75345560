/** Links over serial ports, through nrjavaserial. */
@NullMarked
package org.cellbench.transport.serial.internal;

import org.jspecify.annotations.NullMarked;

/** Links over the network that need no vendor's software. */
@NullMarked
package org.cellbench.transport.tcp.internal;

import org.jspecify.annotations.NullMarked;

/** The HTTP server's life: its settings, TLS and the whiteboard. */
@NullMarked
package org.cellbench.server.internal;

import org.jspecify.annotations.NullMarked;

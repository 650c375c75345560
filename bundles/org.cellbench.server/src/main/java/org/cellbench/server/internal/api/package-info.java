/** The routes. */
@NullMarked
package org.cellbench.server.internal.api;

import org.jspecify.annotations.NullMarked;

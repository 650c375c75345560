/** What every request goes through, and the table of routes. */
@NullMarked
package org.cellbench.server.internal.http;

import org.jspecify.annotations.NullMarked;

/** The HTTP client. */
@NullMarked
package org.cellbench.remote.internal;

import org.jspecify.annotations.NullMarked;

/** What the links that carry whole messages have in common. */
@NullMarked
package org.cellbench.transport.visa.internal;

import org.jspecify.annotations.NullMarked;

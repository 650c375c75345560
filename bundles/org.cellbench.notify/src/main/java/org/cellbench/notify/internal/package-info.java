/** The notices file, the outboxes, and the couriers that empty them. */
@NullMarked
package org.cellbench.notify.internal;

import org.jspecify.annotations.NullMarked;

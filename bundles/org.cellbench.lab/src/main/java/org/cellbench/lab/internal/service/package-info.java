/** The service's life and its queue. */
@NullMarked
package org.cellbench.lab.internal.service;

import org.jspecify.annotations.NullMarked;

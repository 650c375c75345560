/** Gives runs and data files one form, and moves data between the two. */
@NullMarked
package org.cellbench.lab.internal.archive;

import org.jspecify.annotations.NullMarked;

/** Dropin folders, and the list of what is installed. */
@NullMarked
package org.cellbench.lab.internal.plugins;

import org.jspecify.annotations.NullMarked;

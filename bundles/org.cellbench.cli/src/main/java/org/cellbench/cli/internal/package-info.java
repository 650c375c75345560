/** The command line. A command parses its arguments, calls one service of the lab and prints the result. */
@NullMarked
package org.cellbench.cli.internal;

import org.jspecify.annotations.NullMarked;

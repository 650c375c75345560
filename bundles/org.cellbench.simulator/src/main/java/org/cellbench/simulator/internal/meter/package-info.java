/** Simulated scanners, thermocouple readers and voltmeters. */
@NullMarked
package org.cellbench.simulator.internal.meter;

import org.jspecify.annotations.NullMarked;

/** Nickel-cadmium cells, after Panasonic's Ni-Cd Technical Handbook and the Battery Reference Book. */
@NullMarked
package org.cellbench.chemistry.nicd.internal;

import org.jspecify.annotations.NullMarked;

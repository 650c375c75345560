package org.cellbench.plan;

import org.cellbench.chemistry.Arguments;
import org.cellbench.chemistry.ChargeMethod;
import org.cellbench.core.Location;

/**
 * A charge method as one step uses it.
 *
 * @param arguments with the defaults filled in
 */
public record MethodUse(Location at, ChargeMethod method, Arguments arguments) {}

package org.cellbench.chemistry;

import org.osgi.annotation.versioning.ProviderType;

/** The values of a method's parameters: the plan's, or else the defaults. Quantities are the whole battery's, in SI units. */
@ProviderType
public interface Arguments {
    /** Whether the plan itself gave a value. */
    boolean isGiven(Parameter parameter);

    /** NaN for a parameter that has no default and was not given. */
    double value(Parameter parameter);

    /** The value, or one that the method derives from the cell or from other parameters. */
    double valueOr(Parameter parameter, double derived);

    String choice(Parameter parameter);

    default boolean flag(Parameter parameter) {
        return choice(parameter).equals("true");
    }
}

package org.cellbench.instrument.driver;

import java.util.Set;

/**
 * One pair of terminals, or one relay.
 *
 * @param name what follows the slash in a bench file. Call it {@code 1} if there is only one
 * @param options the yes-or-no settings that a bench file may give an output, such as {@code sense}
 */
public record Port(String name, Set<Role> roles, Rating rating, Set<String> options) {
    public Port {
        roles = Set.copyOf(roles);
        options = Set.copyOf(options);
    }

    public static Port of(String name, Rating rating, Role... roles) {
        return new Port(name, Set.of(roles), rating, Set.of());
    }
}

package org.cellbench.instrument.driver;

import java.util.List;
import java.util.Optional;

/**
 * What an instrument has.
 *
 * @param oneSwitch all its outputs go on and off together, so it can serve only one channel
 */
public record Model(List<Port> ports, boolean oneSwitch) {
    public Model {
        ports = List.copyOf(ports);
    }

    public static Model of(Port... ports) {
        return new Model(List.of(ports), false);
    }

    public List<Port> ports(Role role) {
        return ports.stream().filter(port -> port.roles().contains(role)).toList();
    }

    public Optional<Port> port(Role role, String name) {
        return ports.stream()
                .filter(port -> port.roles().contains(role) && port.name().equals(name))
                .findFirst();
    }
}

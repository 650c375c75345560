package org.cellbench.cli.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellbench.bench.Instruments.Finding;
import org.cellbench.core.Dimension;
import org.cellbench.instrument.driver.Identity;
import org.cellbench.instrument.driver.Port;
import org.cellbench.instrument.driver.Role;

/** How identified instruments are printed. */
final class Findings {
    private Findings() {}

    static Columns<Finding> columns() {
        return new Columns<Finding>()
                .text("address", "Address", finding -> finding.address().text())
                .shown(
                        "Instrument",
                        finding -> finding.identity().map(Identity::toString).orElse("no answer"))
                .field("identity", finding -> finding.identity().map(Identity::reply))
                .field("maker", finding -> finding.identity().map(Identity::maker))
                .field("model", finding -> finding.identity().map(Identity::model))
                .field("serial_number", finding -> finding.identity().map(Identity::serialNumber))
                .field("firmware", finding -> finding.identity().map(Identity::firmware))
                .field("driver", finding -> Optional.of(finding.driver()).filter(id -> !id.isEmpty()))
                .shown("Driver", Finding::driver)
                .field("roles", finding -> roles(finding).map(Role::word).toList())
                .field("trouble", finding -> Optional.of(finding.trouble()).filter(text -> !text.isEmpty()));
    }

    /** A line for each output, and one for each other role. */
    static Stream<String> ports(Finding finding) {
        return roles(finding).flatMap(role -> {
            List<Port> ports = finding.model().ports(role);
            if (role == Role.SUPPLY || role == Role.LOAD) {
                return ports.stream().map(port -> role.word() + " " + port.name() + range(port));
            }
            String last = ports.size() == 1
                    ? ""
                    : " to " + ports.get(ports.size() - 1).name();
            return Stream.of(role.word() + " " + ports.get(0).name() + last);
        });
    }

    private static Stream<Role> roles(Finding finding) {
        return Stream.of(Role.values())
                .filter(role -> !finding.model().ports(role).isEmpty());
    }

    private static String range(Port port) {
        double volts = port.rating().maxVolts();
        double amps = port.rating().maxAmps();
        return Double.isFinite(volts + amps)
                ? ", up to " + Dimension.VOLTAGE.format(volts) + " and " + Dimension.CURRENT.format(amps)
                : "";
    }
}

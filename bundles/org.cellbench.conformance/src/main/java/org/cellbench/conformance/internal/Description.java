package org.cellbench.conformance.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.Identity;
import org.cellbench.instrument.driver.Model;
import org.cellbench.instrument.driver.Port;
import org.cellbench.instrument.driver.Rating;
import org.cellbench.instrument.driver.Role;
import org.cellbench.instrument.link.Address;

/** The rules for what a driver says without an instrument. */
public final class Description {
    private Description() {}

    public static void check(Driver driver) {
        assertTrue(driver.id().matches("[a-z0-9]+(-[a-z0-9]+)*"), "An id is lower-case letters, digits and hyphens");
        assertFalse(driver.description().isBlank(), "The description is blank");
        assertTrue(driver.queriesPerSample() > 0, "A sample takes a query at least");
        for (String address : List.of("TCPIP::192.0.2.5::5025::SOCKET", "ASRL1::INSTR", "GPIB0::5::INSTR")) {
            assertNotNull(driver.settings(Address.parse(address)), "The settings for " + address);
        }
        for (String foreign : List.of("", "???", "Nobody,Nothing,0,0")) {
            assertFalse(driver.recognises(Identity.parse(foreign)), "It takes `" + foreign + "` for one of its own");
        }
        check(driver.model(""));
        check(driver.model("a model that does not exist"));
    }

    private static void check(Model model) {
        assertFalse(model.ports().isEmpty(), "For an unknown model it must give the most that the family has");
        for (Role role : Role.values()) {
            List<Port> ports = model.ports(role);
            assertEquals(ports.size(), ports.stream().map(Port::name).distinct().count(), "Ports share a name");
        }
        for (Port port : model.ports()) {
            Rating rating = port.rating();
            assertTrue(
                    rating.maxVolts() > 0 && rating.maxAmps() > 0 && rating.maxWatts() > 0,
                    "A maximum of port " + port.name() + " is not above 0. One that is unknown is infinite");
        }
    }
}

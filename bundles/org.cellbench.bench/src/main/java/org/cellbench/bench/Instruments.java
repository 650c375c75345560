package org.cellbench.bench;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.Identity;
import org.cellbench.instrument.driver.Model;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.Transport;
import org.osgi.annotation.versioning.ProviderType;

/** Finds out what is at an address. It asks instruments who they are, and switches nothing. */
@ProviderType
public interface Instruments {
    /**
     * What an address gave.
     *
     * @param identity empty if nothing answered
     * @param driver empty if no driver knows it
     * @param model what the driver says it has
     * @param trouble why nothing answered and what to try, or empty
     */
    record Finding(Address address, Optional<Identity> identity, String driver, Model model, String trouble) {}

    /**
     * Asks all the addresses side by side.
     *
     * @param driver to ask with, or empty to try each way of asking
     * @param settings link settings by their keys in a bench file
     * @throws org.cellbench.core.BadInputException if an address, the driver or a setting is wrong
     */
    List<Finding> identify(
            List<Address> addresses, String driver, Map<String, String> settings, Optional<Consumer<String>> trace);

    /** This computer's own serial and USB ports that may have an instrument. */
    List<Address> localAddresses();

    /** The installed drivers, by id. */
    List<Driver> drivers();

    List<Transport> transports();
}

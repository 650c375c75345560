package org.cellbench.instrument.driver;

import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/** Offers many drivers as one OSGi service, such as those that are made from files. Thread-safe. */
@ConsumerType
public interface DriverCatalogue {
    /** The ids that it has now. */
    Set<String> ids();

    /** Quick, and the same object for as long as the driver is unchanged: it is asked before every exchange. */
    Optional<Driver> find(String id);
}

package org.cellbench.instrument.simulation;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** Serves simulated cells behind simulated instruments, on this computer only. */
@ProviderType
public interface Racks {
    /**
     * Returns once every instrument is serving.
     *
     * @throws org.cellbench.core.BadInputException if the layout names a model, condition or fault that does not exist
     * @throws org.cellbench.core.UnreachableException if the computer gives no port or pseudo-terminal
     */
    Rack start(RackLayout layout);

    /** The ids of the models that can take a role. */
    List<String> models(RackLayout.Role role);

    /** What each fault does, by its name. */
    Map<String, String> faults();
}

package org.cellbench.lab.service;

import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** Starts the unattended service. */
@ProviderType
public interface Serving {
    /**
     * Takes charge of a bench and a data folder, attaches every {@link ServicePart}, continues the interrupted runs and
     * sets the queue going. If it throws, nothing has been switched on.
     *
     * @param log takes a line for each thing that whoever started the service should know
     */
    BenchService serve(ServiceSettings settings, Consumer<String> log);
}

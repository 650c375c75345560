package org.cellbench.lab.service;

import org.osgi.annotation.versioning.ConsumerType;

/** Something that runs beside a service's bench, such as its HTTP API. Register it as an OSGi service. */
@ConsumerType
public interface ServicePart {
    /** A part whose settings are in order. */
    @FunctionalInterface
    interface Prepared {
        /** Starts the part, before any run goes on. The returned action ends it, after the outputs are off. */
        Runnable attach(BenchService service);
    }

    /** Reads and checks the part's settings, before any instrument is touched. */
    Prepared prepare(ServiceSettings settings);
}

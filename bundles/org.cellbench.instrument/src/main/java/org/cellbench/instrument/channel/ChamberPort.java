package org.cellbench.instrument.channel;

import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ProviderType;

/** A climate chamber. Its measured temperature arrives as the ambient temperature of its channels' samples. */
@ProviderType
public interface ChamberPort {
    String name();

    CompletableFuture<Void> setTemperature(double celsius);
}

package org.cellbench.bench;

import java.util.Optional;
import org.cellbench.core.Problems;
import org.osgi.annotation.versioning.ProviderType;

/** Reads bench files. */
@ProviderType
public interface Benches {
    /**
     * Checks a bench file against the installed drivers, touching no instrument.
     *
     * @param file how messages call it
     * @return empty if there is an error, which is then among the problems
     */
    Optional<Bench> parse(String file, String text, Problems problems);
}

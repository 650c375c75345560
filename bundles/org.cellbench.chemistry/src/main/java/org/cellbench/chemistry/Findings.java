package org.cellbench.chemistry;

import org.osgi.annotation.versioning.ProviderType;

/** Takes a chemistry's objections. A message gives the cause and then the cure; {@code key} picks its line, if the plan has that key. */
@ProviderType
public interface Findings {
    /** Unsafe: the plan will not run. */
    void error(String key, String message);

    void warning(String key, String message);
}

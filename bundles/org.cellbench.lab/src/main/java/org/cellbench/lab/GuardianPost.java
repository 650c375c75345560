package org.cellbench.lab;

import java.io.InputStream;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ProviderType;

/** The work of a guardian process. */
@ProviderType
public interface GuardianPost {
    /** Watches the engine at the other end of two pipes, and returns once it needs no more guarding. */
    void stand(InputStream fromEngine, OutputStream toEngine);

    /** The process is told to end. It restarts nothing, and finishes its work within a short time. Does not block. */
    void windUp();
}

package org.cellbench.lab;

import java.time.Duration;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Runs that one caller has started and waits for. Thread-safe. */
@ProviderType
public interface Campaign extends AutoCloseable {
    /** By id. */
    List<RunStatus> status();

    /** Waits until no run is running, and says whether that has come. */
    boolean await(Duration patience);

    /** What has happened since the last call. The oldest notices are dropped if nobody asks. */
    List<Notice> notices();

    /** Answers the prompt that a run waits at. */
    void answer(int run, String who, String text);

    /** Switches off and leaves the runs so that they can be resumed. Does not block. */
    void interrupt();

    /**
     * Interrupts what still runs, and releases the instruments and the data folder.
     *
     * @throws org.cellbench.core.UnreachableException if the last records could not be stored
     */
    @Override
    void close();
}

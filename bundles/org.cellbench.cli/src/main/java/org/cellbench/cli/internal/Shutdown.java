package org.cellbench.cli.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.cellbench.core.UnreachableException;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Lets a long command end in good order on Ctrl-C or SIGTERM. The launcher runs it before it stops any bundle. */
@Component(
        service = {Shutdown.class, Runnable.class},
        property = "cellbench.on=shutdown")
public final class Shutdown implements Runnable {
    /** Long enough for every link to time out on its way to off. */
    private static final long GRACE_SECONDS = 60;

    private final CountDownLatch ended = new CountDownLatch(1);
    private @Nullable Runnable stop;
    private boolean signalled;

    /** From now on a signal calls {@code stop}, which must not block, and waits for the command to return. */
    public synchronized void onSignal(Runnable stop) {
        this.stop = stop;
        if (signalled) {
            throw new UnreachableException("Interrupted before anything was switched on.");
        }
    }

    void commandEnded() {
        ended.countDown();
    }

    @Override
    public void run() {
        synchronized (this) {
            signalled = true;
            if (stop == null || ended.getCount() == 0) {
                return;
            }
            stop.run();
        }
        try {
            if (!ended.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                System.err.println("cellbench: the command did not end in time. Check that every output is off.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

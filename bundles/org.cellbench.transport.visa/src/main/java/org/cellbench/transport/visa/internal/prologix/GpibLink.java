package org.cellbench.transport.visa.internal.prologix;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cellbench.instrument.link.Link;

/** One instrument's share of an adapter. */
final class GpibLink implements Link {
    private final Adapter adapter;
    private final String gpib;
    private final AtomicBoolean closed = new AtomicBoolean();

    GpibLink(Adapter adapter, String gpib) throws IOException {
        this.adapter = adapter;
        this.gpib = gpib;
        adapter.join();
    }

    @Override
    public void write(byte[] message) throws IOException {
        adapter().write(gpib, message);
    }

    @Override
    public int read(byte[] buffer, Duration timeout) throws IOException {
        long deadline = System.nanoTime() + timeout.toNanos();
        int count = 0;
        for (long left = timeout.toNanos(); count == 0 && left > 0; left = deadline - System.nanoTime()) {
            count = adapter().read(gpib, buffer, Duration.ofNanos(left));
        }
        return count;
    }

    @Override
    public int discard() throws IOException {
        return adapter().discard();
    }

    @Override
    public void clear() throws IOException {
        adapter().clear(gpib);
    }

    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            adapter.leave();
        }
    }

    private Adapter adapter() throws IOException {
        if (closed.get()) {
            throw new IOException("The link is closed.");
        }
        return adapter;
    }
}

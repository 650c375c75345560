package org.cellbench.lab.internal.rack;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.cellbench.core.BadInputException;
import org.cellbench.instrument.simulation.Rack;
import org.cellbench.lab.RackHost;

/** A running rack with the threads that write its ledger and read its faults. */
final class HostedRack implements RackHost.Hosted {
    private static final int LONGEST_LINE = 1000;

    private final Rack rack;
    private final Optional<RackFile> ledger;
    private final Consumer<String> warnings;
    private final CountDownLatch closed = new CountDownLatch(1);
    private boolean failing;

    HostedRack(Rack rack, Optional<RackFile> ledger, Consumer<String> warnings) {
        this.rack = rack;
        this.ledger = ledger;
        this.warnings = warnings;
        if (ledger.isPresent()) {
            inBackground("rack-ledger", this::keepLedger);
        }
    }

    private static void inBackground(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }

    private void keepLedger() {
        try {
            while (!closed.await(1, TimeUnit.SECONDS)) {
                writeLedger();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void writeLedger() {
        try {
            ledger.ifPresent(file -> file.replace(LedgerJson.text(rack.ledger())));
            failing = false;
        } catch (BadInputException e) {
            if (!failing) {
                warnings.accept(String.valueOf(e.getMessage()));
            }
            failing = true;
        }
    }

    @Override
    public Rack rack() {
        return rack;
    }

    @Override
    public void takeFaultsFrom(InputStream lines, Consumer<String> report) {
        Reader reader = new BufferedReader(new InputStreamReader(lines, StandardCharsets.UTF_8));
        inBackground("rack-faults", () -> {
            try {
                StringBuilder line = new StringBuilder();
                for (int c = 0; c >= 0; ) {
                    c = reader.read();
                    if (c < 0 || c == '\n') {
                        inject(line.toString().strip(), report);
                        line.setLength(0);
                    } else if (line.length() < LONGEST_LINE) {
                        line.append((char) c);
                    }
                }
            } catch (IOException e) {
                report.accept("No more faults can be read: " + e.getMessage());
            }
        });
    }

    private void inject(String line, Consumer<String> report) {
        if (line.isEmpty() || line.startsWith("#")) {
            return;
        }
        try {
            rack.inject(line);
            report.accept("Done: " + line);
        } catch (BadInputException e) {
            report.accept("Refused: " + e.getMessage());
        }
    }

    @Override
    public void close() {
        closed.countDown();
        rack.close();
        writeLedger();
    }
}

package org.cellbench.bench.internal.rig;

import java.util.concurrent.CompletableFuture;
import org.cellbench.bench.internal.file.Connection;
import org.cellbench.bench.internal.station.Attachment;
import org.cellbench.bench.internal.station.Priority;
import org.cellbench.bench.internal.station.Station;
import org.cellbench.instrument.driver.Relay;
import org.cellbench.instrument.link.InstrumentException;

/** The relay that isolates a channel's cell. */
record RelayHandle(Station station, Connection connection) {
    CompletableFuture<Boolean> close(Runnable stillWanted) {
        return station.submit(Priority.NORMAL, instrument -> {
            instrument.awaitTurn();
            stillWanted.run();
            return move(instrument, true);
        });
    }

    CompletableFuture<Boolean> open() {
        CompletableFuture<Boolean> sent = station.submit(Priority.OFF, instrument -> {
            instrument.relay(connection.port()).set(false);
            return true;
        });
        return Futures.ended(sent)
                .thenCompose(any -> station.submit(
                        Priority.CONFIRM_OFF,
                        instrument -> !instrument.relay(connection.port()).isClosed() || move(instrument, false)));
    }

    private boolean move(Attachment instrument, boolean closed) throws InstrumentException {
        Relay relay = instrument.relay(connection.port());
        relay.set(closed);
        if (relay.isClosed() != closed) {
            throw InstrumentException.reading(
                    "does not " + (closed ? "close" : "open") + " relay " + connection.port() + ". Check the relay.");
        }
        return true;
    }
}

package org.cellbench.bench.internal.station;

import java.util.Optional;
import org.cellbench.bench.internal.file.InstrumentEntry;
import org.cellbench.bench.internal.file.Known;
import org.cellbench.instrument.channel.ChannelException.Kind;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.Identity;
import org.cellbench.instrument.driver.Model;
import org.cellbench.instrument.link.InstrumentException;
import org.cellbench.instrument.link.Transport;

/** The first exchange with an instrument: who it is, which driver is its own, and what it has. */
record FirstContact(InstrumentEntry entry, Plugins plugins, Attachment own) {
    Station.Found make() throws InstrumentException {
        Transport transport = plugins.transport(entry.address());
        try {
            if (!entry.driver().isEmpty()) {
                return start(
                        plugins.driver(entry.driver())
                                .orElseThrow(() -> InstrumentException.link("has lost its driver. Install it again.")),
                        transport);
            }
            Detector.Answer answer = new Detector(own.wire, transport, plugins, entry.settings()).detect();
            return answer.driver().isPresent()
                    ? start(answer.driver().get(), transport)
                    : new Station.Found(answer.identity(), Optional.empty());
        } catch (InstrumentException e) {
            throw e.kind() == Kind.REFUSED || !own.wire.isOpen()
                    ? e
                    : InstrumentException.link("at " + entry.address() + " " + e.getMessage() + " " + advice());
        }
    }

    private Station.Found start(Driver driver, Transport transport) throws InstrumentException {
        own.use(driver, entry.settings());
        if (!own.wire.isOpen()) {
            own.wire.open(transport);
        }
        // A second try is always given, since the first may meet half a line that another program left.
        for (int attempt = 1; ; attempt++) {
            try {
                return greet(driver);
            } catch (InstrumentException e) {
                if (e.kind() == Kind.REFUSED
                        || !own.wire.isOpen()
                        || (attempt > 1 && own.wire.patience().isZero())) {
                    throw e;
                }
            }
        }
    }

    private Station.Found greet(Driver driver) throws InstrumentException {
        Identity identity = own.instrument().identify();
        // Stating the model vouches for a rebadged unit, but not for one that another driver knows as its own.
        if (!driver.accepts(identity) && (entry.model().isEmpty() || belongsElsewhere(identity))) {
            return new Station.Found(identity, Optional.empty());
        }
        String model = entry.model().isEmpty() || driver.recognises(identity) ? identity.model() : entry.model();
        Model has = own.instrument().start(model, driver.model(model));
        own.inStep = true;
        return new Station.Found(identity, Optional.of(Known.of(entry, driver, model, has)));
    }

    private boolean belongsElsewhere(Identity identity) {
        return plugins.recogniser(identity).isPresent();
    }

    private String advice() {
        return entry.address().isSerial()
                ? "Check that it is on and set to RS-232, that `baud`, `framing` and `terminator` match its menu, and"
                        + " whether it needs a null-modem cable."
                : "Check that this is its port for remote commands, and that no other program is connected to it.";
    }
}

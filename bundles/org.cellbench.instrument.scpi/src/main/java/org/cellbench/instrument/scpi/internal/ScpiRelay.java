package org.cellbench.instrument.scpi.internal;

import java.util.Map;
import org.cellbench.instrument.driver.Relay;
import org.cellbench.instrument.link.InstrumentException;
import org.cellbench.instrument.scpi.internal.profile.Profile;
import org.cellbench.instrument.scpi.internal.profile.Query;

/** A relay that a profile describes. */
record ScpiRelay(Profile.RelayPart part, String port, Session session) implements Relay {
    @Override
    public void set(boolean closed) throws InstrumentException {
        session.command((closed ? part.close() : part.open()).fill(Map.of("n", port)));
    }

    @Override
    public boolean isClosed() throws InstrumentException {
        Query query = part.closed();
        String asked = query.ask().fill(Map.of("n", port));
        return Replies.flag(query, port, asked, Replies.field(query, asked, session.ask(query, asked)));
    }
}

package org.cellbench.instrument.scpi.internal;

import java.util.Map;
import org.cellbench.instrument.driver.Chamber;
import org.cellbench.instrument.link.InstrumentException;
import org.cellbench.instrument.scpi.internal.profile.Profile;
import org.cellbench.instrument.scpi.internal.profile.Query;

/** A climate chamber that a profile describes. */
record ScpiChamber(Profile.ChamberPart part, Session session) implements Chamber {
    @Override
    public double celsius() throws InstrumentException {
        String asked = part.celsius().ask().toString();
        String reply = session.ask(part.celsius(), asked);
        double celsius = Replies.number(asked, Replies.field(part.celsius(), asked, reply));
        if (part.alarms().isPresent()) {
            Query query = part.alarms().get();
            String askedNext = query.ask().toString();
            String alarms = askedNext.equals(asked) ? reply : session.ask(query, askedNext);
            if (Replies.number(askedNext, Replies.field(query, askedNext, alarms)) != 0) {
                throw InstrumentException.reading("has an alarm. Look at the chamber's panel.");
            }
        }
        return celsius;
    }

    @Override
    public void setTemperature(double celsius) throws InstrumentException {
        Setting.makeAll(part.set(), Map.of("celsius", celsius), session);
    }
}

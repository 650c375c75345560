package org.cellbench.conformance.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.cellbench.conformance.internal.FaultyWire.Fault;
import org.cellbench.instrument.driver.Identity;
import org.cellbench.instrument.link.InstrumentException;

/** The rules for identities and readings, which hold in every role, and those for relays and chambers. */
final class Readings {
    /** Cellbench tries for longer, but a driver that needs more than this is out of step by luck alone. */
    private static final int MOST_RECOVERIES = 2;

    private Readings() {}

    static void identifies(Session session) throws InstrumentException {
        session.part();
        assertEquals(List.of(), session.wire.sent(), "What attach and the accessors sent");
        Identity identity = session.start();
        assertFalse(identity.model().isBlank(), "The identity has no model");
        assertTrue(session.driver.accepts(identity), "It does not accept " + identity);
        assertTrue(identity.isSameUnit(session.instrument().identify()), "The second identity differs");
        assertTrue(
                session.driver
                        .model(identity.model())
                        .port(session.role, session.specimen.port())
                        .isPresent(),
                "Its model lacks the port " + session.specimen.port());
    }

    static void reads(Session session) throws InstrumentException {
        session.start();
        session.makeReadable();
        session.expectTheTruth();
        session.expectNothingRefused();
    }

    /** Cellbench's answer to any failure is to identify and start the instrument again. */
    static void survives(Session session, Fault fault) throws InstrumentException {
        Identity first = session.start();
        session.makeReadable();
        session.wire.spoil(fault);
        try {
            assertEquals(Optional.empty(), session.read(), "The reading");
        } catch (InstrumentException told) {
            assertFalse(String.valueOf(told.getMessage()).isBlank(), "The exception says nothing");
        }
        session.wire.spoil(Fault.NONE);
        for (int tries = 1; ; tries++) {
            try {
                assertTrue(first.isSameUnit(session.start()), "It took another reply for the identity");
                break;
            } catch (InstrumentException e) {
                if (tries == MOST_RECOVERIES) {
                    throw e;
                }
            }
        }
        session.expectTheTruth();
    }

    static void opensRelay(Session session) throws InstrumentException {
        session.start();
        session.makeReadable();
        session.attachAnew();
        session.relay().set(false);
        session.relay().set(false);
        session.start();
        assertFalse(session.relay().isClosed(), "The relay is still closed");
    }

    /** It stays near the temperature that it has, so that a real chamber is left as it was. */
    static void setsChamber(Session session) throws InstrumentException {
        double celsius = Math.rint(session.specimen.expected());
        session.start();
        session.chamber().setTemperature(celsius);
        session.expectNothingRefused();
        List<String> usual = session.wire.sent();
        session.wire.lose(message -> !usual.contains(message));
        assertThrows(InstrumentException.class, () -> session.chamber().setTemperature(celsius + 2));
    }
}

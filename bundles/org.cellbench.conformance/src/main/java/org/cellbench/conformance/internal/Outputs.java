package org.cellbench.conformance.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.cellbench.core.Setpoint;
import org.cellbench.instrument.channel.Protection;
import org.cellbench.instrument.driver.Output;
import org.cellbench.instrument.driver.Role;
import org.cellbench.instrument.link.InstrumentException;

/** The rules for supplies and loads. */
final class Outputs {
    static final double AMPS = 0.4;

    private static final double OTHER_AMPS = 0.25;
    private static final double IMPOSSIBLE_AMPS = 9000;
    private static final double AMPS_TOLERANCE = 0.02;

    private Outputs() {}

    static void switchOn(Session session, double amps) throws InstrumentException {
        session.output().switchOff();
        prepare(session, amps, session.specimen.expected());
        session.output().switchOn();
        assertTrue(session.output().isOn(), "It is off after switchOn");
    }

    static void drives(Session session) throws InstrumentException {
        session.start();
        Output output = session.output();
        double volts = session.specimen.expected();
        output.switchOff();
        prepare(session, AMPS, volts);
        expectOff(session, "after prepare");
        output.switchOn();
        assertTrue(output.isOn(), "It is off after switchOn");
        expectAmps(session, AMPS);
        assertEquals(Optional.empty(), output.tripped(), "The protection that tripped");

        int before = session.wire.sent().size();
        if (output.adjust(setpoint(session, OTHER_AMPS, volts))) {
            output.confirm();
            expectAmps(session, OTHER_AMPS);
        } else {
            assertEquals(before, session.wire.sent().size(), "It declined to adjust, but the messages sent");
        }
        output.switchOff();
        output.switchOff();
        expectOff(session, "after switchOff");
        session.expectNothingRefused();
    }

    /** Another channel's output may be on when an instrument is started again. */
    static void takesOver(Session session) throws InstrumentException {
        session.start();
        switchOn(session, AMPS);
        session.attachAnew();
        session.start();
        assertTrue(session.output().isOn(), "Starting switched it off");
        expectAmps(session, AMPS);

        session.attachAnew();
        session.output().switchOff();
        session.start();
        expectOff(session, "after a switchOff that came before start");
    }

    static void switchesOffUnanswered(Session session) throws InstrumentException {
        session.start();
        switchOn(session, AMPS);
        session.wire.spoil(FaultyWire.Fault.MISSING);
        try {
            session.output().switchOff();
        } catch (InstrumentException unconfirmed) {
            // It may miss an acknowledgement, but only after the command has gone out.
        }
        session.wire.spoil(FaultyWire.Fault.NONE);
        session.start();
        expectOff(session, "after switchOff");
    }

    /** Whatever it sends for the new current that it did not send for the old one is lost on the way. */
    static void readsBack(Session session) throws InstrumentException {
        double volts = session.specimen.expected();
        session.start();
        session.output().switchOff();
        prepare(session, AMPS, volts);
        List<String> usual = session.wire.sent();
        session.wire.lose(message -> !usual.contains(message));
        assertThrows(InstrumentException.class, () -> prepare(session, OTHER_AMPS, volts), "prepare");
    }

    static void refuses(Session session) throws InstrumentException {
        session.start();
        session.output().switchOff();
        assertThrows(
                InstrumentException.class,
                () -> prepare(session, IMPOSSIBLE_AMPS, session.specimen.expected()),
                "prepare");
        session.start();
        expectOff(session, "after the refusal");
    }

    private static void prepare(Session session, double amps, double cellVolts) throws InstrumentException {
        session.output()
                .prepare(setpoint(session, amps, cellVolts), new Protection(0.6 * cellVolts, 1.4 * cellVolts, 2));
    }

    private static Setpoint setpoint(Session session, double amps, double cellVolts) {
        return session.role == Role.SUPPLY
                ? Setpoint.charge(amps, 1.2 * cellVolts)
                : Setpoint.discharge(amps, 0.7 * cellVolts);
    }

    private static void expectAmps(Session session, double magnitude) throws InstrumentException {
        double amps = session.role == Role.SUPPLY ? magnitude : -magnitude;
        assertEquals(amps, session.output().amps(), AMPS_TOLERANCE, "amps, which is positive when it charges");
        assertEquals(amps, session.output().measure().amps(), AMPS_TOLERANCE, "The current from measure");
        assertEquals(amps, session.specimen.trueAmps().orElse(amps), AMPS_TOLERANCE, "The true current");
        double volts = session.specimen.expected();
        assertEquals(volts, session.output().volts(), volts * session.specimen.tolerance(), "volts");
    }

    private static void expectOff(Session session, String when) throws InstrumentException {
        assertFalse(session.output().isOn(), "It is on " + when);
        assertEquals(0, session.specimen.trueAmps().orElse(0), 0.001, "The true current " + when);
    }
}

package org.cellbench.conformance.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.cellbench.conformance.Specimen;
import org.cellbench.conformance.internal.FaultyWire.Fault;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.Role;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.InstrumentException;
import org.cellbench.instrument.link.Link;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.instrument.link.Transport;

/** One rule, and how it is tested. */
public record Check(String rule, Body body) {
    /** The test itself. */
    interface Body {
        void run(Session session) throws InstrumentException;
    }

    public static List<Check> of(Role role) {
        List<Check> checks = new ArrayList<>(List.of(
                new Check("is silent until it is used, and then says who it is", Readings::identifies),
                new Check("reads what is there, with no command refused", Readings::reads),
                new Check("makes no reading of a missing reply", session -> Readings.survives(session, Fault.MISSING)),
                new Check("makes no reading of a cut reply", session -> Readings.survives(session, Fault.CUT)),
                new Check("makes no reading of junk", session -> Readings.survives(session, Fault.JUNK)),
                new Check("gets back in step after a late reply", session -> Readings.survives(session, Fault.LATE))));
        if (role == Role.SUPPLY || role == Role.LOAD) {
            checks.add(new Check("drives the current that is set, and only while it is on", Outputs::drives));
            checks.add(new Check("changes no output as it starts, and switches off unstarted", Outputs::takesOver));
            checks.add(new Check("switches off though no reply comes", Outputs::switchesOffUnanswered));
            checks.add(new Check("notices a setting that was lost", Outputs::readsBack));
            checks.add(new Check("refuses a current that it cannot do", Outputs::refuses));
        } else if (role == Role.RELAY) {
            checks.add(new Check("opens unstarted", Readings::opensRelay));
        } else if (role == Role.CHAMBER) {
            checks.add(new Check("takes a temperature, and notices one that was lost", Readings::setsChamber));
        }
        return checks;
    }

    /** A failure names the rule, since a build's summary shows no test's display name. */
    public void run(Driver driver, Role role, List<String> triedOnPurpose, Supplier<Specimen> specimens)
            throws IOException {
        try (Specimen specimen = specimens.get()) {
            Address address = specimen.address();
            LinkSettings settings = specimen.settings(driver.settings(address));
            try (Link link = transportOf(address).open(address, settings)) {
                Session session =
                        new Session(driver, role, triedOnPurpose, specimen, new FaultyWire(link, address, settings));
                try {
                    runSafely(session);
                } catch (AssertionError | InstrumentException | RuntimeException e) {
                    throw new AssertionError(
                            driver.id() + " as " + role.word() + " breaks the rule that it " + rule + ": " + e, e);
                }
            }
        }
    }

    private void runSafely(Session session) throws InstrumentException {
        try {
            body.run(session);
        } finally {
            session.makeSafe();
        }
    }

    private static Transport transportOf(Address address) {
        return Components.all(Transport.class).stream()
                .filter(transport -> transport.accepts(address))
                .max(Comparator.comparingInt(Transport::rank))
                .orElseThrow(() -> new IllegalArgumentException("No transport on the class path opens " + address));
    }
}

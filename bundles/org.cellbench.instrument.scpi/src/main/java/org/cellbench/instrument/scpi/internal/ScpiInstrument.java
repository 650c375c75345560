package org.cellbench.instrument.scpi.internal;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cellbench.instrument.driver.Chamber;
import org.cellbench.instrument.driver.Identity;
import org.cellbench.instrument.driver.Instrument;
import org.cellbench.instrument.driver.Meter;
import org.cellbench.instrument.driver.Model;
import org.cellbench.instrument.driver.Output;
import org.cellbench.instrument.driver.Port;
import org.cellbench.instrument.driver.Relay;
import org.cellbench.instrument.link.InstrumentException;
import org.cellbench.instrument.scpi.internal.profile.OutputPart;
import org.cellbench.instrument.scpi.internal.profile.Profile;
import org.cellbench.instrument.scpi.internal.profile.Template;
import org.jspecify.annotations.Nullable;

/** One instrument that a profile describes. */
final class ScpiInstrument implements Instrument {
    private final Profile profile;
    private final Session session;
    private @Nullable ScpiMeter meter;
    private String model = "";

    ScpiInstrument(Profile profile, Session session) {
        this.profile = profile;
        this.session = session;
    }

    @Override
    public Identity identify() throws InstrumentException {
        return session.identify();
    }

    @Override
    public Model start(String name, Model expected) throws InstrumentException {
        model = name;
        if (meter != null) {
            meter.forget();
        }
        for (Profile.Requirement requirement : profile.requirements()) {
            String reply = session.ask(requirement.check(), Duration.ZERO);
            if (!requirement.expect().matcher(reply).matches()) {
                throw InstrumentException.refused("answers `" + requirement.check() + "` with " + Replies.quoted(reply)
                        + ". " + requirement.cure());
            }
        }
        // What is queued now was left by someone else, or by an adapter.
        session.errors();
        Setting.makeAll(profile.start(), Map.of(), session);
        Optional<Template> digits = profile.output().flatMap(OutputPart::resolutionQuery);
        return digits.isEmpty() ? expected : withResolutionOf(digits.get().toString(), expected);
    }

    @Override
    public Output output(String port, Map<String, Boolean> options) {
        OutputPart part = profile.output().orElseThrow();
        return new ScpiOutput(
                part,
                port,
                options,
                session,
                () -> Objects.requireNonNull(part.outputs(model).get(port), port));
    }

    @Override
    public Meter meter() {
        meter = new ScpiMeter(profile.meter().orElseThrow(), session);
        return meter;
    }

    @Override
    public Relay relay(String port) {
        return new ScpiRelay(profile.relay().orElseThrow(), port, session);
    }

    @Override
    public Chamber chamber() {
        return new ScpiChamber(profile.chamber().orElseThrow(), session);
    }

    /** For families in which finer readings are an option that the model's name does not show. */
    private Model withResolutionOf(String query, Model expected) throws InstrumentException {
        String reply = session.ask(query, Duration.ZERO);
        if (!reply.matches("-?\\d+\\.\\d+")) {
            return expected;
        }
        double step = new BigDecimal(reply).ulp().doubleValue();
        List<Port> ports = expected.ports().stream()
                .map(port -> new Port(
                        port.name(),
                        port.roles(),
                        port.rating()
                                .withVoltsResolution(
                                        Math.max(step, port.rating().voltsResolution())),
                        port.options()))
                .toList();
        return new Model(ports, expected.oneSwitch());
    }
}

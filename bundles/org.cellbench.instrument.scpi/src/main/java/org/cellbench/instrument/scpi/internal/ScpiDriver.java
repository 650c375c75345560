package org.cellbench.instrument.scpi.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.Identity;
import org.cellbench.instrument.driver.Instrument;
import org.cellbench.instrument.driver.Model;
import org.cellbench.instrument.driver.Port;
import org.cellbench.instrument.driver.Rating;
import org.cellbench.instrument.driver.Role;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.instrument.link.Wire;
import org.cellbench.instrument.scpi.internal.profile.OutputPart;
import org.cellbench.instrument.scpi.internal.profile.Profile;

/** A driver that does what its profile says. */
final class ScpiDriver implements Driver {
    private final Profile profile;

    ScpiDriver(Profile profile) {
        this.profile = profile;
    }

    @Override
    public String id() {
        return profile.id();
    }

    @Override
    public String description() {
        return profile.description();
    }

    @Override
    public List<String> models() {
        return profile.output().map(OutputPart::variants).orElse(List.of()).stream()
                .flatMap(variant -> variant.names().stream())
                .filter(name -> !name.equals("*"))
                .toList();
    }

    @Override
    public LinkSettings settings(Address address) {
        LinkSettings settings = LinkSettings.DEFAULT.with(profile.conversation().link());
        return address.isSerial() ? settings.with(profile.conversation().serial()) : settings;
    }

    @Override
    public Model model(String name) {
        List<Port> ports = new ArrayList<>();
        profile.output()
                .ifPresent(part -> part.outputs(name)
                        .forEach((port, terminals) -> ports.add(new Port(
                                port,
                                part.roles(),
                                terminals.rating(),
                                part.options().keySet()))));
        profile.meter().ifPresent(part -> {
            Rating rating = Rating.UNKNOWN.withVoltsResolution(part.voltsResolution());
            part.inputs().forEach(input -> ports.add(new Port(input, part.read().keySet(), rating, Set.of())));
        });
        profile.relay()
                .ifPresent(part ->
                        part.ports().forEach(relay -> ports.add(Port.of(relay, Rating.UNKNOWN, Role.RELAY))));
        profile.chamber().ifPresent(part -> ports.add(Port.of("1", Rating.UNKNOWN, Role.CHAMBER)));
        return new Model(
                ports, profile.output().map(part -> part.power().shared()).orElse(false));
    }

    @Override
    public int queriesPerSample() {
        return profile.output().filter(part -> part.readings().together()).isPresent() ? 1 : 2;
    }

    @Override
    public List<String> greeting(Address address) {
        return Session.greeting(profile, address);
    }

    @Override
    public boolean recognises(Identity identity) {
        return profile.greeting()
                .detect()
                .filter(pattern -> pattern.matcher(identity.reply()).find())
                .isPresent();
    }

    @Override
    public boolean accepts(Identity identity) {
        return profile.greeting()
                .matches()
                .map(pattern -> pattern.matcher(identity.reply()).find())
                .orElse(true);
    }

    @Override
    public Instrument attach(Wire wire) {
        return new ScpiInstrument(profile, new Session(profile, wire));
    }
}

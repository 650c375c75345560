package org.cellbench.bench.internal.file;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.cellbench.core.Nearest;
import org.cellbench.core.Problems;
import org.cellbench.instrument.channel.Abilities;
import org.cellbench.instrument.driver.Port;
import org.cellbench.instrument.driver.Rating;
import org.cellbench.instrument.driver.Role;

/** Holds channels against what their instruments have. It is used before connecting, and again with the real models. */
public final class Wiring {
    private final List<ChannelEntry> channels;
    private final Map<String, Known> known;
    /** How many channels have an output on each instrument. */
    private final Map<String, Integer> sharers = new HashMap<>();

    /** An instrument that is not among the {@code known} is taken to have whatever is asked of it. */
    public Wiring(List<ChannelEntry> channels, Map<String, Known> known) {
        this.channels = channels;
        this.known = known;
        channels.forEach(channel -> channel.outputs().stream()
                .map(output -> output.connection().instrument())
                .distinct()
                .forEach(instrument -> sharers.merge(instrument, 1, Integer::sum)));
    }

    public void check(Problems problems) {
        Claims claims = new Claims(problems);
        for (ChannelEntry channel : channels) {
            for (ChannelEntry.Use use : channel.uses()) {
                boolean ownOutput = use.key().equals("voltmeter")
                        && channel.outputs().stream()
                                .anyMatch(output -> output.connection().isSamePort(use.connection()));
                if (!ownOutput) {
                    checkPort(use.connection(), problems);
                    Known instrument = known.get(use.connection().instrument());
                    claims.add(
                            channel,
                            use,
                            instrument != null && instrument.model().oneSwitch());
                }
            }
            channel.outputs().forEach(output -> checkOptions(output, problems));
            if (!channel.outputs().isEmpty()) {
                checkRestVoltage(channel, problems);
            }
        }
    }

    public VoltageSources sources(ChannelEntry channel) {
        return VoltageSources.choose(channel, this::rating);
    }

    public List<Abilities> abilities() {
        return channels.stream().map(this::abilities).toList();
    }

    private Abilities abilities(ChannelEntry channel) {
        return new Abilities(
                channel.name(),
                channel.at(),
                channel.supply().map(this::range),
                channel.load().map(this::range),
                rating(sources(channel).charging()).voltsResolution(),
                channel.thermometer().isPresent(),
                channel.cellTaps().size(),
                channel.chamber().isPresent(),
                channel.outputs().stream()
                        .mapToDouble(this::sampleSeconds)
                        .max()
                        .orElse(0));
    }

    private Abilities.Output range(OutputEntry output) {
        Connection port = output.connection();
        Rating rating = rating(port);
        return new Abilities.Output(
                port
                        + instrument(port)
                                .map(instrument -> " (" + instrument.driver() + ")")
                                .orElse(""),
                rating.maxVolts(),
                rating.maxAmps(),
                rating.maxWatts(),
                rating.ampsStep(),
                rating.voltsAccuracy());
    }

    private double sampleSeconds(OutputEntry output) {
        return instrument(output.connection()).map(Known::sampleSeconds).orElse(0.0)
                * sharers.getOrDefault(output.connection().instrument(), 1);
    }

    private void checkPort(Connection connection, Problems problems) {
        Known instrument = known.get(connection.instrument());
        if (instrument == null || port(connection).isPresent()) {
            return;
        }
        String subject = connection.instrument() + " (" + instrument.title() + ")";
        String role = connection.role().word();
        List<String> ports = instrument.model().ports(connection.role()).stream()
                .map(Port::name)
                .toList();
        if (ports.isEmpty()) {
            boolean millivolts = connection.role() == Role.THERMOCOUPLE
                    && !instrument.model().ports(Role.VOLTMETER).isEmpty();
            problems.error(
                    connection.at(),
                    subject + " cannot serve as a " + role
                            + (connection.role() == Role.THERMOCOUPLE ? " reader. " : ". ")
                            + (millivolts
                                    ? "To read millivolts, write `{at: " + connection + ", cold-junction: 23 degC}`."
                                    : "Name another instrument, or check its `driver`."));
        } else {
            problems.error(
                    connection.at(),
                    subject + " has no " + role + " " + connection.port() + ". Write " + connection.instrument() + "/"
                            + ports.get(0)
                            + (ports.size() == 1 ? "." : ", or another up to " + ports.get(ports.size() - 1) + "."));
        }
    }

    private void checkOptions(OutputEntry output, Problems problems) {
        port(output.connection())
                .ifPresent(port -> output.options().keySet().stream()
                        .filter(option -> !port.options().contains(option))
                        .forEach(option -> problems.error(
                                output.connection().at(),
                                output.connection() + " has no option `" + option + "`. "
                                        + Nearest.hint(option, new TreeSet<>(port.options())))));
    }

    private void checkRestVoltage(ChannelEntry channel, Problems problems) {
        VoltageSources sources = sources(channel);
        Connection resting = sources.resting();
        // A source-measure unit is made to sit at no current.
        if (sources.listens()
                && port(resting).filter(port -> port.roles().size() > 1).isEmpty()) {
            problems.warning(
                    channel.at(),
                    resting + " cannot read the rest voltage of channel " + channel.name()
                            + " while it is off, so at rest"
                            + " it stays on, set to no current, and may leak a little. Add a `voltmeter` or a `load`.");
        }
        if (channel.relay().isPresent() && channel.voltmeter().isEmpty()) {
            problems.warning(
                    channel.at(),
                    "The relay of channel " + channel.name() + " stays closed at rest, so that the voltage can be read."
                            + " To have it open, name a `voltmeter` on the cell's side; the load will do if it is there.");
        }
    }

    private Optional<Known> instrument(Connection connection) {
        return Optional.ofNullable(known.get(connection.instrument()));
    }

    private Optional<Port> port(Connection connection) {
        return instrument(connection)
                .flatMap(instrument -> instrument.model().port(connection.role(), connection.port()));
    }

    private Rating rating(Connection connection) {
        return port(connection).map(Port::rating).orElse(Rating.UNKNOWN);
    }
}

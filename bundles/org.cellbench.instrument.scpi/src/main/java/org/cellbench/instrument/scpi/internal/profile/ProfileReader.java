package org.cellbench.instrument.scpi.internal.profile;

import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.core.Problems;
import org.cellbench.core.Quantity;
import org.cellbench.instrument.driver.Role;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.text.Keys;
import org.cellbench.text.YamlNode;

/** Reads a profile, and reports all its mistakes by line. */
public final class ProfileReader {
    /** Holds on a serial port, and on a raw socket, which for an instrument without LAN is a serial server. */
    public static final String RS232 = "rs232";

    private static final Pattern PORTS = Pattern.compile("(\\d{1,4})(?:\\s*-\\s*(\\d{1,4}))?");
    private static final Map<String, Role> MEASUREMENTS =
            Map.of("thermocouple", Role.THERMOCOUPLE, "volts", Role.VOLTMETER, "ohms", Role.OHMMETER);

    private final Problems problems = new Problems();

    private ProfileReader() {}

    /** Throws a {@link BadInputException} if there is a mistake. */
    public static Profile read(YamlNode root) {
        ProfileReader reader = new ProfileReader();
        Profile profile = reader.profile(new Keys(root, "a profile", reader.problems));
        reader.problems.throwIfErrors();
        return profile;
    }

    private Profile profile(Keys keys) {
        Commands.require(keys, "driver", "the name that bench files will use, such as acme-ps100", problems);
        if (Stream.of("supply", "load", "source-measure", "meter", "relay", "chamber")
                .noneMatch(keys::has)) {
            problems.error(
                    keys.at(),
                    "The profile describes nothing to use. Add `supply`, `load`, `source-measure`, `meter`, `relay` or `chamber`.");
        }
        String id = keys.take("driver", ProfileReader::id).orElse("");
        Profile.Conversation conversation = conversation(keys);
        Profile profile = new Profile(
                id,
                keys.take("description", String::strip).orElse(id),
                greeting(keys),
                conversation,
                keys.take("require").map(YamlNode::items).orElse(List.of()).stream()
                        .map(this::requirement)
                        .toList(),
                commands().steps(keys, "start"),
                new OutputReader(problems).read(keys),
                part(keys, "meter", this::meter),
                part(keys, "relay", this::relay),
                part(keys, "chamber", this::chamber));
        keys.refuseRest();
        return profile;
    }

    private Profile.Greeting greeting(Keys profile) {
        Keys keys = keys(profile, "identity");
        Optional<Pattern> matches = keys.take("matches", Commands::pattern);
        Profile.Greeting greeting = new Profile.Greeting(
                commands().steps(keys, "wake"),
                commands().optionalCommand(keys, "ask").map(Template::toString).orElse("*IDN?"),
                matches,
                keys.take("detect", Commands::pattern).or(() -> matches));
        keys.refuseRest();
        return greeting;
    }

    private Profile.Requirement requirement(YamlNode node) {
        Keys keys = new Keys(node, "a requirement", problems);
        Commands.require(keys, "expect", "a regular expression for the right reply", problems);
        Profile.Requirement requirement = new Profile.Requirement(
                commands().command(keys, "check", "the query to send").toString(),
                keys.take("expect", Commands::pattern).orElse(Commands.pattern("")),
                keys.take("cure", String::strip).orElse(""));
        keys.refuseRest();
        return requirement;
    }

    private Profile.Conversation conversation(Keys keys) {
        return new Profile.Conversation(
                settings(keys(keys, "link")),
                settings(keys(keys, "serial")),
                commands().optionalCommand(keys, "errors").map(Template::toString),
                keys.take("acknowledge", Commands::pattern),
                keys.take(
                        "slow-gap",
                        text -> LinkSettings.DEFAULT.with("gap", text).gap()));
    }

    private static Map<String, String> settings(Keys keys) {
        Map<String, String> settings = new HashMap<>();
        for (String key : LinkSettings.KEYS) {
            keys.take(key, value -> LinkSettings.check(key, value)).ifPresent(value -> settings.put(key, value));
        }
        keys.refuseRest();
        return settings;
    }

    private Profile.MeterPart meter(Keys keys) {
        Commands commands = commands("n", "list", "count", "type");
        Optional<Template> readAny = commands.optionalCommand(keys, "read");
        Map<Role, List<Step>> setUp = new EnumMap<>(Role.class);
        Map<Role, Template> read = new EnumMap<>(Role.class);
        MEASUREMENTS.forEach((key, role) -> keys.take(key).ifPresent(node -> {
            Keys own = new Keys(node, "`" + key + "`", problems);
            setUp.put(role, commands.steps(own, "set-up"));
            read.put(
                    role,
                    readAny.isPresent() && !own.has("read")
                            ? readAny.get()
                            : commands.command(own, "read", "the query that measures"));
            own.refuseRest();
        }));
        if (read.isEmpty()) {
            problems.error(keys.at(), "The meter measures nothing. Add `thermocouple`, `volts` or `ohms`.");
        }
        return new Profile.MeterPart(
                ports(keys, "inputs"),
                setUp,
                commands("list", "count").steps(keys, "scan"),
                read,
                keys.take("is-open").map(commands("n")::query),
                keys.take(
                                "per-input",
                                text -> LinkSettings.DEFAULT.with("gap", text).gap())
                        .orElse(Duration.ZERO),
                keys.take("volts-resolution", text -> Quantity.parse(text, Dimension.VOLTAGE))
                        .orElse(0.0));
    }

    private Profile.RelayPart relay(Keys keys) {
        Commands commands = commands("n");
        return new Profile.RelayPart(
                ports(keys, "relays"),
                commands.command(keys, "close", "the command that closes a relay"),
                commands.command(keys, "open", "the command that opens a relay"),
                commands.query(keys, "closed", "the query that says whether it is closed"));
    }

    private Profile.ChamberPart chamber(Keys keys) {
        Commands.require(keys, "set", "the steps that set {celsius} and start the chamber", problems);
        return new Profile.ChamberPart(
                commands().query(keys, "temperature", "the query for the measured temperature"),
                keys.take("alarms").map(commands()::query),
                commands("celsius").steps(keys, "set"));
    }

    private List<String> ports(Keys keys, String key) {
        List<String> ports = Commands.each(keys.take(key), key, ProfileReader::span, problems).stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
        return ports.isEmpty() ? List.of("1") : ports;
    }

    private static List<String> span(String text) {
        Matcher span = PORTS.matcher(text.strip());
        if (!span.matches()) {
            throw new BadInputException("`" + text + "` is not a number or a span. Write one such as 101-120.");
        }
        int first = Integer.parseInt(span.group(1));
        int last = span.group(2) == null ? first : Integer.parseInt(span.group(2));
        return IntStream.rangeClosed(Math.min(first, last), Math.max(first, last))
                .mapToObj(String::valueOf)
                .toList();
    }

    private static String id(String text) {
        if (!text.matches("[a-z0-9][a-z0-9-]{0,63}")) {
            throw new BadInputException("`" + text
                    + "` cannot name a driver. Use lower-case letters, digits and hyphens, as in acme-ps100.");
        }
        return text;
    }

    private <T> Optional<T> part(Keys profile, String key, Function<Keys, T> read) {
        return profile.take(key).map(node -> {
            Keys keys = new Keys(node, "`" + key + "`", problems);
            T part = read.apply(keys);
            keys.refuseRest();
            return part;
        });
    }

    private Keys keys(Keys parent, String key) {
        return new Keys(parent.take(key).orElse(new YamlNode.Scalar(parent.at(), "")), "`" + key + "`", problems);
    }

    private Commands commands(String... values) {
        return new Commands(Set.of(values), Set.of(RS232), problems);
    }
}

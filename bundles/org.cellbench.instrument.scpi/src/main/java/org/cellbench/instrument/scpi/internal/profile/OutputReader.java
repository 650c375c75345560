package org.cellbench.instrument.scpi.internal.profile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.core.Problems;
import org.cellbench.core.Quantity;
import org.cellbench.instrument.driver.Rating;
import org.cellbench.instrument.driver.Role;
import org.cellbench.instrument.scpi.internal.profile.OutputPart.Range;
import org.cellbench.instrument.scpi.internal.profile.OutputPart.Safeguard;
import org.cellbench.instrument.scpi.internal.profile.OutputPart.Terminals;
import org.cellbench.instrument.scpi.internal.profile.OutputPart.Variant;
import org.cellbench.text.Keys;
import org.cellbench.text.YamlNode;

/** Reads the {@code supply}, {@code load} or {@code source-measure} part of a profile, with its models. */
final class OutputReader {
    private static final Map<String, Set<Role>> KINDS = new TreeMap<>(Map.of(
            "supply", Set.of(Role.SUPPLY),
            "load", Set.of(Role.LOAD),
            "source-measure", Set.of(Role.SUPPLY, Role.LOAD)));
    private static final Set<String> VALUES = Set.of(
            "n", "volts", "amps", "watts", "ohms", "max-volts", "max-amps", "range", "range-volts", "range-amps");
    private static final Set<String> FACTS =
            Set.of(ProfileReader.RS232, "charge", "discharge", "listen", "current", "power", "resistance", "ranged");

    private final Problems problems;
    private final Commands forPort;

    OutputReader(Problems problems) {
        this.problems = problems;
        this.forPort = new Commands(Set.of("n"), Set.of(), problems);
    }

    Optional<OutputPart> read(Keys profile) {
        List<OutputPart> parts = new ArrayList<>();
        KINDS.forEach((key, roles) -> profile.take(key).ifPresent(node -> {
            if (!parts.isEmpty()) {
                problems.error(
                        node.at(), "A profile has one kind of output. Use `source-measure` for one that is both.");
            }
            parts.add(part(new Keys(node, "`" + key + "`", problems), roles, profile.take("models")));
        }));
        return parts.stream().findFirst();
    }

    private OutputPart part(Keys keys, Set<Role> roles, Optional<YamlNode> models) {
        Map<String, Optional<Boolean>> options = options(keys);
        Set<String> facts = new HashSet<>(FACTS);
        options.keySet().forEach(option -> facts.addAll(List.of(option, "no-" + option)));
        Commands commands = new Commands(VALUES, facts, problems);
        List<Step> prepare = commands.steps(keys, "prepare");
        requireLevel(prepare, "amps", "sets the current", keys);
        if (roles.contains(Role.SUPPLY)) {
            requireLevel(prepare, "volts", "limits the voltage", keys);
        }
        List<String> modes = Commands.each(
                keys.take("modes"), "modes", word -> Commands.oneOf(word, List.of("power", "resistance")), problems);
        modes.forEach(mode -> requireLevel(prepare, mode.equals("power") ? "watts" : "ohms", "sets the " + mode, keys));
        Rating family = fineness(keys, Rating.UNKNOWN);
        OutputPart part = new OutputPart(
                roles,
                options,
                Set.copyOf(modes),
                forPort.optionalCommand(keys, "select"),
                forPort.steps(keys, "clear"),
                prepare,
                items(keys.take("protections"))
                        .map(node -> safeguard(node, commands))
                        .toList(),
                power(keys),
                readings(keys),
                keys.take("listening").map(node -> {
                    Keys own = new Keys(node, "`listening`", problems);
                    OutputPart.Readings readings = readings(own);
                    own.refuseRest();
                    return readings;
                }),
                new Commands(Set.of(), Set.of(), problems).optionalCommand(keys, "resolution-query"),
                variants(models, family));
        keys.refuseRest();
        return part;
    }

    private OutputPart.Readings readings(Keys keys) {
        return new OutputPart.Readings(
                forPort.query(keys, "volts", "the query that measures the voltage"),
                forPort.query(keys, "amps", "the query that measures the current"));
    }

    /** No output goes on with a level that was not read back. */
    private void requireLevel(List<Step> steps, String level, String does, Keys keys) {
        if (steps.stream()
                .noneMatch(step ->
                        step.level().equals(Optional.of(level)) && step.check().isPresent())) {
            problems.error(
                    keys.at(),
                    "No step under `prepare` " + does + " and reads it back. Add one with {" + level
                            + "} in `send` and a query in `check`.");
        }
    }

    private Map<String, Optional<Boolean>> options(Keys part) {
        Map<String, Optional<Boolean>> options = new TreeMap<>();
        for (YamlNode.Entry entry : entries(part, "options")) {
            options.put(
                    Keys.normal(entry.key()),
                    Commands.each(Optional.of(entry.value()), entry.key(), Keys::flag, problems).stream()
                            .findFirst());
        }
        return options;
    }

    private OutputPart.Switch power(Keys keys) {
        Map<String, Query> trips = new LinkedHashMap<>();
        entries(keys, "trips").forEach(entry -> trips.put(entry.key(), forPort.query(entry.value())));
        return new OutputPart.Switch(
                forPort.command(keys, "switch-on", "the command that switches the output on"),
                forPort.command(keys, "switch-off", "the command that switches the output off"),
                forPort.query(keys, "is-on", "the query that says whether the output is on"),
                trips,
                keys.take("one-switch", Keys::flag).orElse(false));
    }

    private Safeguard safeguard(YamlNode node, Commands commands) {
        Keys keys = new Keys(node, "a protection", problems);
        Commands.require(keys, "name", "what a warning is to call this protection", problems);
        Safeguard safeguard = new Safeguard(
                keys.take("name", String::strip).orElse(""),
                commands.condition(keys),
                commands.steps(keys, "steps"),
                commands.steps(keys, "otherwise"),
                commands.steps(keys, "undo"),
                keys.take("warning", String::strip));
        keys.refuseRest();
        return safeguard;
    }

    private List<Variant> variants(Optional<YamlNode> models, Rating family) {
        List<Variant> variants =
                items(models).map(node -> variant(node, family)).toList();
        return variants.isEmpty()
                ? List.of(new Variant(List.of("*"), Map.of("1", new Terminals(family, List.of()))))
                : variants;
    }

    private Variant variant(YamlNode node, Rating family) {
        Keys keys = new Keys(node, "a model", problems);
        Commands.require(keys, "model", "its name in the identity, or a list of names", problems);
        Commands.require(keys, "outputs", "the range of each, as in `1: {volts: 30 V, amps: 3 A}`", problems);
        List<String> model = Commands.each(keys.take("model"), "model", String::strip, problems);
        Rating own = fineness(keys, family);
        Map<String, Terminals> outputs = new LinkedHashMap<>();
        for (YamlNode.Entry output : entries(keys, "outputs")) {
            if (!output.key().matches("[1-9]\\d?")) {
                problems.error(output.at(), "`" + output.key() + "` is not an output's number. Count from 1.");
            }
            outputs.put(output.key(), terminals(new Keys(output.value(), "an output", problems), own));
        }
        keys.refuseRest();
        return new Variant(model, outputs);
    }

    private Terminals terminals(Keys keys, Rating model) {
        Rating own = fineness(keys, model);
        Rating rating = new Rating(
                amount(keys, "volts", Dimension.VOLTAGE, own.maxVolts()),
                amount(keys, "amps", Dimension.CURRENT, own.maxAmps()),
                amount(keys, "watts", Dimension.POWER, own.maxWatts()),
                own.ampsStep(),
                own.voltsResolution(),
                own.voltsAccuracy(),
                own.readsWhenOff());
        List<Range> ranges =
                items(keys.take("ranges")).map(node -> range(node, rating)).toList();
        keys.refuseRest();
        return new Terminals(rating, ranges);
    }

    private Range range(YamlNode node, Rating rating) {
        Keys keys = new Keys(node, "a range", problems);
        Range range = new Range(
                keys.take("name", text -> new Template(text, Set.of()).toString())
                        .orElse(""),
                amount(keys, "volts", Dimension.VOLTAGE, rating.maxVolts()),
                amount(keys, "amps", Dimension.CURRENT, rating.maxAmps()));
        keys.refuseRest();
        return range;
    }

    /** These may stand with the family, a model or one output. */
    private static Rating fineness(Keys keys, Rating outer) {
        return new Rating(
                outer.maxVolts(),
                outer.maxAmps(),
                outer.maxWatts(),
                amount(keys, "amps-step", Dimension.CURRENT, outer.ampsStep()),
                amount(keys, "volts-resolution", Dimension.VOLTAGE, outer.voltsResolution()),
                amount(keys, "volts-accuracy", Dimension.VOLTAGE, outer.voltsAccuracy()),
                keys.take("reads-when-off", Keys::flag).orElse(outer.readsWhenOff()));
    }

    private static double amount(Keys keys, String key, Dimension dimension, double otherwise) {
        return keys.take(key, text -> {
                    double amount = Quantity.parse(text, dimension);
                    if (amount <= 0) {
                        throw new BadInputException("`" + key + "` must be more than 0. Correct it.");
                    }
                    return amount;
                })
                .orElse(otherwise);
    }

    private List<YamlNode.Entry> entries(Keys parent, String key) {
        return parent.take(key)
                .map(node -> new Keys(node, "`" + key + "`", problems).takeRest())
                .orElse(List.of());
    }

    private static Stream<YamlNode> items(Optional<YamlNode> list) {
        return list.stream().flatMap(node -> node.items().stream());
    }
}

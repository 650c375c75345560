package org.cellbench.bench.internal.file;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellbench.bench.internal.sensor.Thermistor;
import org.cellbench.bench.internal.sensor.Thermocouple;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.core.Nearest;
import org.cellbench.core.Problems;
import org.cellbench.core.Quantity;
import org.cellbench.instrument.driver.Role;
import org.cellbench.text.Keys;
import org.cellbench.text.YamlNode;

/** Reads the channels of a bench file. */
final class ChannelReader {
    /** {@code psu}, {@code psu/2} or {@code psu/CH2}. */
    private static final Pattern PORT = Pattern.compile("(?i)([^/]+?)(?:\\s*/\\s*(?:CH(?=\\d))?0*(\\w{1,16}))?");

    private static final List<String> TYPES = List.of("K", "J", "T", "E", "N", "R", "S", "B");

    private final Map<String, String> instruments = new LinkedHashMap<>();
    private final Problems problems;
    private final CalibrationReader calibrations;

    ChannelReader(List<String> names, Problems problems, LocalDate today) {
        names.forEach(name -> instruments.put(Keys.normal(name), name));
        this.problems = problems;
        this.calibrations = new CalibrationReader(problems, today);
    }

    ChannelEntry read(YamlNode.Entry entry) {
        Keys keys = new Keys(entry.value(), "a channel", problems);
        if (!keys.has("supply") && !keys.has("load")) {
            problems.error(
                    entry.at(), "Channel " + entry.key() + " has no `supply` and no `load`. Give it at least one.");
        }
        ChannelEntry channel = new ChannelEntry(
                entry.key(),
                entry.at(),
                keys.take("supply").flatMap(node -> output(node, Role.SUPPLY)),
                keys.take("load").flatMap(node -> output(node, Role.LOAD)),
                keys.take("thermometer").flatMap(node -> sensor(node, true)),
                keys.take("ambient").flatMap(node -> sensor(node, true)),
                keys.take("voltmeter").flatMap(node -> connection(node, Role.VOLTMETER)),
                keys.take("cell-taps").map(YamlNode::items).orElse(List.of()).stream()
                        .flatMap(node -> connection(node, Role.VOLTMETER).stream())
                        .toList(),
                keys.take("relay").flatMap(node -> connection(node, Role.RELAY)),
                keys.take("chamber").flatMap(node -> connection(node, Role.CHAMBER)),
                keys.take("calibration")
                        .map(node -> calibrations.read(node, entry.key()))
                        .orElse(Calibration.NONE));
        keys.refuseRest();
        return channel;
    }

    private Optional<OutputEntry> output(YamlNode node, Role role) {
        if (!(node instanceof YamlNode.Mapping)) {
            return connection(node, role).map(port -> new OutputEntry(port, Map.of(), Optional.empty()));
        }
        Keys keys = new Keys(node, "a " + role.word(), problems);
        Optional<Connection> port = port(keys, role);
        Optional<Boolean> readsWhenOff = keys.take("reads-when-off", Keys::flag);
        Map<String, Boolean> options = new TreeMap<>();
        for (YamlNode.Entry option : keys.takeRest()) {
            try {
                options.put(Keys.normal(option.key()), Keys.flag(option.value().text(option.key())));
            } catch (BadInputException e) {
                problems.error(
                        option.at(),
                        "`" + option.key() + "` is taken for an option of the " + role.word()
                                + ", which is true or false. Correct or remove it.");
            }
        }
        return port.map(found -> new OutputEntry(found, options, readsWhenOff));
    }

    private Optional<SensorEntry> sensor(YamlNode node, boolean mayNeedJunction) {
        if (!(node instanceof YamlNode.Mapping)) {
            return connection(node, Role.THERMOCOUPLE).map(input -> new SensorEntry.Direct(input, "K"));
        }
        Keys keys = new Keys(node, "a temperature sensor", problems);
        String type = keys.take("type", ChannelReader::type)
                .orElse(keys.has("b") || keys.has("steinhart-hart") ? "THERMISTOR" : "K");
        Optional<SensorEntry> sensor;
        if (type.equals("THERMISTOR")) {
            Optional<Thermistor> curve = thermistor(keys);
            sensor = port(keys, Role.OHMMETER).flatMap(input -> curve.map(read -> new SensorEntry.Ohms(input, read)));
        } else {
            Optional<YamlNode> junction = mayNeedJunction ? keys.take("cold-junction") : Optional.empty();
            sensor = junction.isPresent()
                    ? millivolts(keys, type, junction.get())
                    : port(keys, Role.THERMOCOUPLE).map(input -> new SensorEntry.Direct(input, type));
        }
        keys.refuseRest();
        return sensor;
    }

    private Optional<SensorEntry> millivolts(Keys keys, String type, YamlNode junctionNode) {
        Optional<Connection> input = port(keys, Role.VOLTMETER);
        Optional<SensorEntry> junction = junction(junctionNode);
        if (Stream.of(Thermocouple.values()).noneMatch(known -> known.name().equals(type))) {
            problems.error(
                    keys.at(),
                    "Only types K, J and T can be read from millivolts. Use one of those, or a thermocouple reader.");
            return Optional.empty();
        }
        return input.flatMap(
                found -> junction.map(cold -> new SensorEntry.Millivolts(found, Thermocouple.valueOf(type), cold)));
    }

    private Optional<SensorEntry> junction(YamlNode node) {
        if (!(node instanceof YamlNode.Scalar scalar) || !scalar.text().matches("[-+]?[\\d.,]+(\\s*(deg|°|C).*)?")) {
            return sensor(node, false);
        }
        try {
            double celsius = Quantity.parse(scalar.text(), Dimension.TEMPERATURE);
            if (Math.abs(celsius) > 100) {
                throw new BadInputException("A cold junction lies between -100 and 100 degC. Correct it.");
            }
            return Optional.of(new SensorEntry.Fixed(celsius));
        } catch (BadInputException e) {
            e.reportTo(problems, node.at());
            return Optional.empty();
        }
    }

    private Optional<Thermistor> thermistor(Keys keys) {
        boolean byBeta = keys.has("r25") && keys.has("b");
        if (byBeta == keys.has("steinhart-hart")) {
            problems.error(
                    keys.at(),
                    "A thermistor needs one curve. Write `r25: 10 kohm, b: 3435`, or `steinhart-hart: [A, B, C]`.");
        }
        Optional<Double> ohms = keys.take("r25", text -> within(Quantity.parse(text, Dimension.RESISTANCE), 1, 1e8));
        Optional<Double> beta = keys.take(
                "b", text -> within(Quantity.parse(text.replaceFirst("\\s*K$", ""), Dimension.NUMBER), 1000, 10_000));
        return keys.take("steinhart-hart")
                .flatMap(this::coefficients)
                .or(() -> ohms.flatMap(r25 -> beta.map(b -> Thermistor.ofBeta(r25, b))));
    }

    private Optional<Thermistor> coefficients(YamlNode node) {
        try {
            List<Double> abc = node.items().stream()
                    .map(item -> Quantity.parse(item.text("steinhart-hart"), Dimension.NUMBER))
                    .toList();
            if (abc.size() != 3 || abc.get(1) < 1e-4 || abc.stream().anyMatch(value -> Math.abs(value) > 0.01)) {
                throw new BadInputException("`steinhart-hart` takes A, B and C with their exponents. Write them as"
                        + " [1.129e-3, 2.341e-4, 8.775e-8].");
            }
            return Optional.of(new Thermistor(abc.get(0), abc.get(1), abc.get(2)));
        } catch (BadInputException e) {
            e.reportTo(problems, node.at());
            return Optional.empty();
        }
    }

    private Optional<Connection> port(Keys keys, Role role) {
        Optional<YamlNode> port = keys.take("at");
        if (port.isEmpty()) {
            problems.error(keys.at(), "`at` is missing. Say where it is connected, as in `at: daq/101`.");
        }
        return port.flatMap(node -> connection(node, role));
    }

    private Optional<Connection> connection(YamlNode node, Role role) {
        Matcher port = PORT.matcher(
                node instanceof YamlNode.Scalar scalar ? scalar.text().strip() : "");
        if (!port.matches()) {
            problems.error(node.at(), "An instrument and its port were expected. Write them as `psu/1` or `daq/101`.");
            return Optional.empty();
        }
        String instrument = instruments.get(Keys.normal(port.group(1)));
        if (instrument == null) {
            problems.error(
                    node.at(),
                    "No instrument is called `" + port.group(1) + "`. "
                            + Nearest.hint(port.group(1), instruments.values()));
            return Optional.empty();
        }
        return Optional.of(new Connection(node.at(), instrument, Objects.requireNonNullElse(port.group(2), "1"), role));
    }

    private static String type(String text) {
        String type = text.strip().toUpperCase(Locale.ROOT);
        if (type.equals("NTC") || type.equals("THERMISTOR")) {
            return "THERMISTOR";
        } else if (!TYPES.contains(type)) {
            throw new BadInputException("`" + text + "` is not a type of sensor. Write one of "
                    + String.join(", ", TYPES) + ", or thermistor.");
        }
        return type;
    }

    private static double within(double value, double least, double most) {
        if (value < least || value > most) {
            throw new BadInputException("No thermistor has this value. Take it from the data sheet.");
        }
        return value;
    }
}

package org.cellbench.bench.internal.file;

import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.core.Problems;
import org.cellbench.core.Quantity;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.text.Keys;
import org.cellbench.text.YamlNode;

/** Reads a bench file as far as its mistakes allow. Whether its instruments fit is for {@link Wiring} to say. */
public final class BenchReader {
    private static final int MOST_ENTRIES = 4096;
    private static final Duration USUAL_PATIENCE = Duration.ofMinutes(1);
    private static final Pattern NAME = Pattern.compile("[^\\p{Cc},/]{1,64}");

    private final Problems problems;
    private final LocalDate today;

    public BenchReader(Problems problems, LocalDate today) {
        this.problems = problems;
        this.today = today;
    }

    public BenchFile read(YamlNode root) {
        Keys keys = new Keys(root, "a bench", problems);
        String name = keys.take("bench", String::strip).orElse("");
        Duration patience = keys.take("give-up-after", BenchReader::patience).orElse(USUAL_PATIENCE);
        List<YamlNode.Entry> listed =
                entries(keys, "instruments", "psu: {address: \"TCPIP::192.0.2.5::5025::SOCKET\"}");
        Map<String, InstrumentEntry> instruments = new LinkedHashMap<>();
        listed.forEach(entry -> instrument(entry).ifPresent(read -> instruments.put(read.name(), read)));
        ChannelReader reader =
                new ChannelReader(listed.stream().map(YamlNode.Entry::key).toList(), problems, today);
        List<ChannelEntry> channels = entries(keys, "channels", "A1: {supply: psu/1}").stream()
                .map(reader::read)
                .toList();
        keys.refuseRest();
        return new BenchFile(name.isEmpty() ? root.at().file() : name, instruments, channels, patience);
    }

    private Optional<InstrumentEntry> instrument(YamlNode.Entry entry) {
        Keys keys = new Keys(entry.value(), "an instrument", problems);
        if (!keys.has("address")) {
            problems.error(
                    entry.at(),
                    "`" + entry.key()
                            + "` has no address. Add one such as `address: \"TCPIP::192.0.2.5::5025::SOCKET\"`.");
        }
        Optional<Address> address = keys.take("address", Address::parse);
        String driver = keys.take("driver", Keys::normal).orElse("");
        String model = keys.take("model", String::strip).orElse("");
        Map<String, String> settings = new HashMap<>();
        for (String key : LinkSettings.KEYS) {
            keys.take(key, value -> LinkSettings.check(key, value)).ifPresent(value -> settings.put(key, value));
        }
        keys.refuseRest();
        return address.map(valid -> new InstrumentEntry(entry.key(), entry.at(), valid, driver, model, settings));
    }

    private List<YamlNode.Entry> entries(Keys bench, String key, String example) {
        YamlNode node = bench.take(key).orElse(new YamlNode.Scalar(bench.at(), ""));
        if (!(node instanceof YamlNode.Mapping mapping) || mapping.entries().isEmpty()) {
            problems.error(
                    node.at(),
                    "A bench needs `" + key + ":`, with each under its name. Write them as `" + example + "`.");
            return List.of();
        } else if (mapping.entries().size() > MOST_ENTRIES) {
            problems.error(node.at(), "A bench has " + MOST_ENTRIES + " " + key + " at most. Split it.");
            return List.of();
        }
        List<YamlNode.Entry> entries = new Keys(node, key, problems).takeRest();
        entries.stream()
                .filter(entry -> !NAME.matcher(entry.key()).matches())
                .forEach(entry -> problems.error(
                        entry.at(), "A name has 1 to 64 characters, and no comma or slash. Choose another."));
        return entries;
    }

    private static Duration patience(String text) {
        double seconds = Quantity.parse(text, Dimension.TIME);
        if (seconds < 0 || seconds > Duration.ofDays(30).toSeconds()) {
            throw new BadInputException("`" + text + "` will not do here. Write a duration of 30 days at most.");
        }
        return Duration.ofMillis(Math.round(seconds * 1000));
    }
}

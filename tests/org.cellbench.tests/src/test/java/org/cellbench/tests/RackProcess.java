package org.cellbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cellbench.text.Yaml;
import org.cellbench.text.YamlNode;

/** {@code cellbench rack} in a process of its own. */
public final class RackProcess implements AutoCloseable {
    private final Product.Started started;
    private final Path bench;
    private final Path ledger;

    /** Returns once the rack is serving. */
    public RackProcess(Path folder, Object... options) {
        try {
            Path own = Files.createTempDirectory(folder, "rack");
            bench = own.resolve("bench.yaml");
            ledger = own.resolve("ledger.json");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        started = new Product(folder)
                .start(Stream.concat(
                                Stream.of("rack", "--stdin", "--bench", bench, "--ledger", ledger), Stream.of(options))
                        .toArray());
        started.awaitOutput("ready");
    }

    public Path bench() {
        return bench;
    }

    /** Returns once the rack has taken the fault. */
    public void inject(String fault) {
        int before = Product.read(started.errFile()).length();
        try {
            started.process().getOutputStream().write((fault + "\n").getBytes(StandardCharsets.UTF_8));
            started.process().getOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Product.until(() -> Product.read(started.errFile()).indexOf('\n', before) >= 0);
        assertThat(Product.read(started.errFile()).substring(before)).startsWith("Done");
    }

    /** Stops the rack with SIGTERM, and returns its last ledger. */
    public Ledger stop() {
        close();
        return ledger();
    }

    /** The ledger as last written, which is up to a second old while the rack runs. */
    public Ledger ledger() {
        return new Ledger(Yaml.parse(ledger.toString(), Product.read(ledger)));
    }

    /** A part of the ledger's JSON. */
    public record Ledger(YamlNode node) {
        /** Such as {@code at("channels", "A1", "charge_ah")}. */
        public Ledger at(String... keys) {
            YamlNode found = node;
            for (String key : keys) {
                found = ((YamlNode.Mapping) found)
                        .entries().stream()
                                .filter(entry -> entry.key().equals(key))
                                .findFirst()
                                .orElseThrow()
                                .value();
            }
            return new Ledger(found);
        }

        public String text(String... keys) {
            return ((YamlNode.Scalar) at(keys).node).text();
        }

        public double number(String... keys) {
            return Double.parseDouble(text(keys));
        }

        /** The items of a list, or the values of an object. */
        public List<Ledger> each(String... keys) {
            YamlNode found = at(keys).node;
            Stream<YamlNode> parts = found instanceof YamlNode.Mapping mapping
                    ? mapping.entries().stream().map(YamlNode.Entry::value)
                    : found.items().stream();
            return parts.map(Ledger::new).toList();
        }

        public boolean isAnyOutputOn() {
            return each("channels").stream()
                    .anyMatch(cell -> cell.text("supply_on").equals("true")
                            || cell.text("load_on").equals("true"));
        }

        /** What all instruments refused. */
        public List<String> rejected() {
            return each("instruments").stream()
                    .flatMap(instrument -> instrument.each("rejected").stream())
                    .map(Ledger::text)
                    .toList();
        }
    }

    @Override
    public void close() {
        started.close();
    }
}

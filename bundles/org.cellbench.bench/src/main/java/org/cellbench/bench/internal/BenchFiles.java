package org.cellbench.bench.internal;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cellbench.bench.Bench;
import org.cellbench.bench.Benches;
import org.cellbench.bench.internal.file.BenchFile;
import org.cellbench.bench.internal.file.BenchReader;
import org.cellbench.bench.internal.file.InstrumentEntry;
import org.cellbench.bench.internal.file.Known;
import org.cellbench.bench.internal.file.Wiring;
import org.cellbench.bench.internal.station.Plugins;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Location;
import org.cellbench.core.Problems;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.text.Yaml;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Reads bench files, and checks them against the drivers and transports that are installed. */
@Component(service = Benches.class)
public final class BenchFiles implements Benches {
    private final Plugins plugins;

    @Activate
    public BenchFiles(@Reference Plugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public Optional<Bench> parse(String file, String text, Problems problems) {
        Problems own = new Problems();
        try {
            BenchFile bench = new BenchReader(own, LocalDate.now(ZoneId.systemDefault())).read(Yaml.parse(file, text));
            Wiring wiring =
                    new Wiring(bench.channels(), check(bench.instruments().values(), own));
            wiring.check(own);
            return own.hasErrors()
                    ? Optional.empty()
                    : Optional.of(new CheckedBench(bench, wiring.abilities(), plugins));
        } catch (BadInputException e) {
            e.reportTo(own, new Location(file, 0));
            return Optional.empty();
        } finally {
            problems.addAll(own.list());
        }
    }

    private Map<String, Known> check(Collection<InstrumentEntry> instruments, Problems problems) {
        Map<String, Known> known = new HashMap<>();
        Map<String, InstrumentEntry> addresses = new HashMap<>();
        for (InstrumentEntry entry : instruments) {
            InstrumentEntry twin = addresses.putIfAbsent(entry.address().canonical(), entry);
            if (twin != null) {
                problems.error(
                        entry.at(),
                        entry.name() + " has the address of " + twin.name() + ", on line "
                                + twin.at().line()
                                + ". Correct it, or name the instrument once and use its ports, as in " + twin.name()
                                + "/2.");
            }
            try {
                plugins.transport(entry.address());
            } catch (BadInputException e) {
                e.reportTo(problems, entry.at());
            }
            if (!entry.driver().isEmpty()) {
                describe(entry, problems).ifPresent(found -> known.put(entry.name(), found));
            }
        }
        return known;
    }

    private Optional<Known> describe(InstrumentEntry entry, Problems problems) {
        try {
            Driver driver = plugins.namedDriver(entry.driver());
            return Optional.of(Known.of(entry, driver, entry.model(), driver.model(entry.model())));
        } catch (BadInputException e) {
            e.reportTo(problems, entry.at());
        } catch (RuntimeException | LinkageError e) {
            problems.error(entry.at(), "The driver " + entry.driver() + " failed: " + e + ". Tell its author.");
        }
        return Optional.empty();
    }
}

package org.cellbench.instrument.scpi.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Location;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.DriverCatalogue;
import org.cellbench.instrument.driver.DriverFiles;
import org.cellbench.instrument.scpi.internal.profile.ProfileReader;
import org.cellbench.text.TextFile;
import org.cellbench.text.Yaml;
import org.osgi.service.component.annotations.Component;

/** The drivers that profile files give: the built-in ones, read when first needed, and those that a lab installs. */
@Component(service = {DriverCatalogue.class, DriverFiles.class})
public final class Profiles implements DriverCatalogue, DriverFiles {
    private final Set<String> builtIn = resource("index.txt").lines().collect(Collectors.toUnmodifiableSet());
    private final Map<String, Driver> loaded = new ConcurrentHashMap<>();
    private final Map<Path, Driver> installed = new ConcurrentHashMap<>();

    @Override
    public Set<String> ids() {
        Set<String> ids = new TreeSet<>(builtIn);
        installed.values().forEach(driver -> ids.add(driver.id()));
        return ids;
    }

    @Override
    public Optional<Driver> find(String id) {
        for (Driver driver : installed.values()) {
            if (driver.id().equals(id)) {
                return Optional.of(driver);
            }
        }
        return builtIn.contains(id) ? Optional.of(loaded.computeIfAbsent(id, Profiles::load)) : Optional.empty();
    }

    @Override
    public boolean accepts(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml");
    }

    @Override
    public synchronized Driver install(Path file) {
        Driver driver = new ScpiDriver(ProfileReader.read(Yaml.read(file)));
        installed.forEach((other, earlier) -> {
            if (earlier.id().equals(driver.id()) && !other.equals(file)) {
                throw new BadInputException(
                        Location.of(file),
                        other + " already gives the driver `" + driver.id() + "`. Rename one, or remove a file.");
            }
        });
        installed.put(file, driver);
        return driver;
    }

    @Override
    public synchronized void remove(Path file) {
        installed.remove(file);
    }

    private static Driver load(String id) {
        return new ScpiDriver(ProfileReader.read(Yaml.parse(id + ".yaml", resource(id + ".yaml"))));
    }

    private static String resource(String name) {
        try (InputStream in = Profiles.class.getResourceAsStream("/profiles/" + name)) {
            return TextFile.decode(Objects.requireNonNull(in, name).readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

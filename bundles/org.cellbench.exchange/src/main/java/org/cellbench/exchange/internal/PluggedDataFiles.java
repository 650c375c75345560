package org.cellbench.exchange.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cellbench.analysis.Recording;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Location;
import org.cellbench.core.Problems;
import org.cellbench.core.Sample;
import org.cellbench.exchange.DataFiles;
import org.cellbench.exchange.Exporter;
import org.cellbench.exchange.Importer;
import org.cellbench.exchange.OutputFile;
import org.cellbench.exchange.ReadOptions;
import org.cellbench.exchange.TableFormat;
import org.cellbench.exchange.Traces;
import org.cellbench.exchange.internal.bdf.Sidecar;
import org.cellbench.exchange.internal.read.DataFile;
import org.cellbench.exchange.internal.read.FileRecording;
import org.cellbench.text.TextFile;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Hands each file to the plugin for its kind. A plugin for a binary format is large, and is loaded only when needed. */
@Component(service = {DataFiles.class, Traces.class})
public final class PluggedDataFiles implements DataFiles, Traces {
    private static final int LONGEST_MAGIC = 16;

    private final List<Importer> importers;
    private final List<ComponentServiceObjects<TableFormat>> formats;
    private final List<ComponentServiceObjects<Exporter>> exporters;

    @Activate
    public PluggedDataFiles(
            @Reference List<Importer> importers,
            @Reference List<ComponentServiceObjects<TableFormat>> formats,
            @Reference List<ComponentServiceObjects<Exporter>> exporters) {
        this.importers = importers;
        this.formats = formats;
        this.exporters = exporters;
    }

    @Override
    public Recording read(Path file, ReadOptions options, Problems problems) {
        return FileRecording.read(new DataFile(file, formatOf(file), importers, options), problems);
    }

    @Override
    public void samples(Path file, Problems problems, Predicate<Sample> more) {
        FileRecording.read(new DataFile(file, formatOf(file), importers, ReadOptions.NONE), problems)
                .rowsWhile(row -> more.test(row.sample()));
    }

    private Optional<TableFormat> formatOf(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new BadInputException(
                    Location.of(file), "A pipe or a device cannot be read twice. Save the data to a file first.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = HexFormat.of().formatHex(in.readNBytes(LONGEST_MAGIC));
            return formats.stream()
                    .filter(format -> property(format, "magic").stream().anyMatch(start::startsWith))
                    .findFirst()
                    .map(ComponentServiceObjects::getService);
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    @Override
    public List<Path> write(Recording recording, Optional<Path> source, Path file) {
        Exporter exporter = exporterOf(file);
        if (source.filter(read -> isSame(read, file)).isPresent()) {
            throw new BadInputException(
                    Location.of(file), "This is the file that the data is read from. Choose another name.");
        }
        OutputFile.write(file, scratch -> exporter.write(recording, scratch));
        // a.bdf.csv and a.bdf.parquet share one sidecar, and the source's may hold more than ours would.
        Optional<Path> sidecar = Sidecar.beside(file)
                .filter(ours -> source.flatMap(Sidecar::beside)
                        .filter(theirs -> isSame(theirs, ours))
                        .isEmpty());
        sidecar.ifPresent(path -> OutputFile.write(path, scratch -> Sidecar.write(recording, scratch)));
        return Stream.concat(Stream.of(file), sidecar.stream()).toList();
    }

    private Exporter exporterOf(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        Set<String> known = new TreeSet<>();
        for (ComponentServiceObjects<Exporter> exporter : exporters) {
            List<String> endings = property(exporter, "ending");
            if (endings.stream().anyMatch(name::endsWith)) {
                return exporter.getService();
            }
            known.addAll(endings);
        }
        throw new BadInputException(
                Location.of(file), "No format has this ending. End the name in " + String.join(", ", known) + ".");
    }

    private static List<String> property(ComponentServiceObjects<?> service, String name) {
        Object value = service.getServiceReference().getProperty(name);
        return value instanceof String[] several ? List.of(several) : List.of(String.valueOf(value));
    }

    private static boolean isSame(Path existing, Path other) {
        try {
            return Files.exists(existing) && Files.exists(other) && Files.isSameFile(existing, other);
        } catch (IOException e) {
            throw TextFile.unreadable(other, e);
        }
    }
}

package org.cellbench.lab.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cellbench.analysis.Recording;
import org.cellbench.analysis.life.Fade;
import org.cellbench.analysis.life.Threshold;
import org.cellbench.analysis.lot.Member;
import org.cellbench.analysis.lot.Names;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Nearest;
import org.cellbench.core.Problems;
import org.cellbench.exchange.DataFiles;
import org.cellbench.lab.Archive;
import org.cellbench.lab.Source;
import org.cellbench.text.table.DecimalMark;
import org.cellbench.text.table.Table;

/** Finds the cells in a source, which holds either one cell's samples or a table of capacities. */
record CellReader(Archive archive, DataFiles files) {
    private static final int ROWS_TO_TELL = 8;
    private static final String EXPECTED = "a cycle and a capacity, or a time, a voltage and a current";

    /** {@code cell} is empty for all. */
    List<Member> read(Source source, Threshold threshold, String cell, Names names, Problems problems) {
        Optional<Table> table = capacityTable(source);
        if (table.isPresent()) {
            List<Fade> fades = read(table.get(), source, problems);
            requireAmong(cell, fades.stream().map(Fade::cell).toList(), source);
            return fades.stream()
                    .filter(fade -> cell.isEmpty() || fade.cell().equals(cell))
                    .map(fade -> Member.of(fade.named(names.of(fade.cell(), source.name())), threshold))
                    .toList();
        }
        try (Recording recording = archive.open(source, problems)) {
            requireAmong(cell, List.of(recording.cellName()), source);
            return List.of(Member.of(names.of(recording), recording, threshold));
        }
    }

    private static void requireAmong(String cell, List<String> names, Source source) {
        if (!cell.isEmpty() && !names.contains(cell)) {
            throw new BadInputException(
                    "There is no cell `" + cell + "` in " + source.name() + ". " + Nearest.hint(cell, names));
        }
    }

    private static List<Fade> read(Table opened, Source source, Problems problems) {
        try (Table table = opened) {
            if (source.options().decimalMark() != DecimalMark.UNKNOWN) {
                table.useDecimalMark(source.options().decimalMark());
            }
            double ratedAh = Double.parseDouble(source.options().facts().getOrDefault("capacity", "NaN"));
            return new CapacityTable(
                            table, String.valueOf(Path.of(source.name()).getFileName()))
                    .read(ratedAh, problems);
        }
    }

    /** Empty for a run, and for a file of samples. */
    private Optional<Table> capacityTable(Source source) {
        Optional<Path> file = source.file();
        if (file.isEmpty() || (files.holdsSamples(file.get(), source.options()) && !hasARowACycle(file.get()))) {
            return Optional.empty();
        }
        return Optional.of(open(file.get()));
    }

    private Table open(Path file) {
        return files.table(file, EXPECTED, header -> CapacityColumns.of(header).isPresent());
    }

    /** A cycler's summary of its cycles may have the very columns that its samples have. */
    private boolean hasARowACycle(Path file) {
        try (Table table = open(file)) {
            int column = CapacityColumns.of(table.header()).orElseThrow().cycle();
            double previous = -1;
            int rows = 0;
            while (rows < ROWS_TO_TELL && table.next() && table.tryNumber(column) > previous) {
                previous = table.tryNumber(column);
                rows++;
            }
            return rows == ROWS_TO_TELL;
        } catch (BadInputException noSuchColumns) {
            return false;
        }
    }
}

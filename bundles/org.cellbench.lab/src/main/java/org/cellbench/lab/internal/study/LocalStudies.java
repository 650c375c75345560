package org.cellbench.lab.internal.study;

import java.util.List;
import java.util.OptionalInt;
import org.cellbench.analysis.Cycle;
import org.cellbench.analysis.Cycles;
import org.cellbench.analysis.Recording;
import org.cellbench.analysis.curve.Curve;
import org.cellbench.analysis.curve.Differential;
import org.cellbench.analysis.curve.SelfDischarge;
import org.cellbench.analysis.life.Fade;
import org.cellbench.analysis.life.Forecast;
import org.cellbench.analysis.life.Threshold;
import org.cellbench.analysis.lot.Lot;
import org.cellbench.analysis.lot.Member;
import org.cellbench.analysis.lot.Names;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Problems;
import org.cellbench.exchange.DataFiles;
import org.cellbench.lab.Archive;
import org.cellbench.lab.Source;
import org.cellbench.lab.Studies;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Studies what the archive can open, and tables of capacity. */
@Component
public final class LocalStudies implements Studies {
    private final Archive archive;
    private final CellReader cells;

    @Activate
    public LocalStudies(@Reference Archive archive, @Reference DataFiles files) {
        this.archive = archive;
        this.cells = new CellReader(archive, files);
    }

    @Override
    public List<Forecast> forecast(Source source, Threshold threshold, String cell, Problems problems) {
        return cells.read(source, threshold, cell, new Names(), problems).stream()
                .map(Member::life)
                .toList();
    }

    @Override
    public Lot lot(List<Source> sources, Threshold threshold, Problems problems) {
        Names names = new Names();
        return Lot.of(sources.stream()
                .flatMap(source -> cells.read(source, threshold, "", names, problems).stream())
                .toList());
    }

    @Override
    public List<Differential> differentials(Source source, OptionalInt number, double smoothing, Problems problems) {
        try (Recording recording = archive.open(source, problems)) {
            Cycle cycle = chosen(recording, number);
            List<Differential> found = Curve.read(recording, List.of(cycle)).stream()
                    .flatMap(curve -> Differential.of(curve, smoothing).stream())
                    .toList();
            if (found.isEmpty()) {
                throw new BadInputException(
                        "Cycle " + cycle.number() + " of " + recording.name()
                                + " has no steady charge or discharge with enough samples for a derivative. Choose another --cycle.");
            }
            return found;
        }
    }

    private static Cycle chosen(Recording recording, OptionalInt number) {
        List<Cycle> cycles = Cycles.of(recording);
        if (cycles.isEmpty()) {
            throw new BadInputException("There is no cycle in " + recording.name() + " yet.");
        } else if (number.isEmpty()) {
            return Fade.counted(cycles).findFirst().orElse(cycles.get(cycles.size() - 1));
        }
        return cycles.stream()
                .filter(cycle -> cycle.number() == number.getAsInt())
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no cycle " + number.getAsInt() + " in "
                        + recording.name() + ". Its cycles go from "
                        + cycles.get(0).number() + " to "
                        + cycles.get(cycles.size() - 1).number() + "."));
    }

    @Override
    public List<SelfDischarge> selfDischarge(Source source, double shortestSeconds, Problems problems) {
        try (Recording recording = archive.open(source, problems)) {
            return SelfDischarge.of(recording, recording.steps(), shortestSeconds);
        }
    }
}

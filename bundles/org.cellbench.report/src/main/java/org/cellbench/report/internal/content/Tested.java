package org.cellbench.report.internal.content;

import java.util.List;
import java.util.Optional;
import org.cellbench.analysis.Cycle;
import org.cellbench.analysis.Cycles;
import org.cellbench.analysis.Recording;
import org.cellbench.analysis.Resistance;
import org.cellbench.analysis.life.Fade;
import org.cellbench.analysis.lot.Member;
import org.cellbench.core.run.Criterion;
import org.cellbench.core.run.RunHeader;
import org.cellbench.report.Exhibit;
import org.cellbench.report.Reports;
import org.cellbench.report.Verdict;

/**
 * What the report keeps of one cell once its recording is closed.
 *
 * @param detail empty in a report on too many cells for each to have a page
 */
public record Tested(
        Origin origin,
        List<Criterion> criteria,
        Member member,
        List<CycleRow> cycles,
        List<Fade.Point> checkUps,
        List<Incident> incidents,
        Optional<Detail> detail) {
    static final int MOST_WITH_PAGES = 100;

    public static Tested of(String name, Exhibit exhibit, Reports.Brief brief) {
        Recording recording = exhibit.recording();
        List<Cycle> cycles = Cycles.of(recording);
        return new Tested(
                Origin.of(exhibit, cycles),
                recording.criteria(),
                Member.of(name, recording, cycles, brief.endOfLife()),
                cycles.stream().map(CycleRow::of).toList(),
                Fade.checkUps(cycles),
                Incident.of(recording),
                brief.cells() > MOST_WITH_PAGES ? Optional.empty() : Optional.of(Detail.of(recording, cycles)));
    }

    public Verdict verdict() {
        return Verdict.of(origin.state(), criteria);
    }

    String name() {
        return member.name();
    }

    RunHeader header() {
        return origin.header();
    }

    String fact(String name) {
        return header().facts().getOrDefault(name, "");
    }

    Fade fade() {
        return member.life().fade();
    }

    /** The complete cycles that have a resistance by this method. A step in voltage depends on the current, which a check-up changes. */
    List<CycleRow> withResistance(Resistance.Method method) {
        return cycles.stream()
                .filter(cycle -> cycle.complete() && cycle.resistance().method() == method)
                .filter(cycle -> method != Resistance.Method.ONSET || (cycle.number() > 0 && !cycle.checkUp()))
                .toList();
    }

    /** The complete cycles, without the one that prepares the cell. */
    List<CycleRow> counted() {
        return cycles.stream()
                .filter(cycle -> cycle.complete() && cycle.number() > 0)
                .toList();
    }
}

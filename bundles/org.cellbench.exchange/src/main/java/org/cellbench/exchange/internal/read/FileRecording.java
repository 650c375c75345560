package org.cellbench.exchange.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cellbench.analysis.Recording;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Location;
import org.cellbench.core.Problems;
import org.cellbench.core.Sample;
import org.cellbench.core.run.Criterion;
import org.cellbench.core.run.Event;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.RunHeader;
import org.cellbench.core.run.RunState;
import org.cellbench.core.run.StepSummary;
import org.cellbench.core.run.Totals;
import org.cellbench.exchange.CounterColumns.Measure;
import org.cellbench.exchange.Field;
import org.cellbench.exchange.Layout;

/** A data file as a recording. One pass finds its steps; its rows are read from the file again when they are asked for. */
public final class FileRecording implements Recording {
    private final DataFile file;
    private final Survey survey;
    private final Pass.Findings findings;
    private final RunHeader header;
    private final List<StepSummary> steps;
    private final long[] firstRows;
    private final List<Event> events = new ArrayList<>();
    private final long samples;

    public static FileRecording read(DataFile file, Problems problems) {
        Pass.Findings findings = Pass.Findings.NONE;
        while (true) {
            Notices notices = new Notices(file.path().toString());
            Survey survey = Survey.of(file, notices);
            try (Pass pass = new Pass(file, survey, findings, notices)) {
                Segments segments = new Segments(pass, survey);
                pass.run(segments);
                Pass.Findings better = findingsAfter(pass, segments, findings);
                if (better.equals(findings)) {
                    announce(findings, pass, notices);
                    return new FileRecording(file, survey, findings, pass, segments, notices, problems);
                }
                findings = better;
            }
        }
    }

    /** Each finding is made once at most, so the passes come to an end. */
    private static Pass.Findings findingsAfter(Pass pass, Segments segments, Pass.Findings known) {
        Totals counted = pass.meter.counted();
        Totals integral = pass.meter.integral();
        Set<Measure> trusted = new HashSet<>(known.trusted());
        if (counted.chargeAh() + counted.dischargeAh() == 0 && integral.chargeAh() + integral.dischargeAh() > 0) {
            trusted.remove(Measure.CAPACITY);
        }
        if (counted.chargeWh() + counted.dischargeWh() == 0 && integral.chargeWh() + integral.dischargeWh() > 0) {
            trusted.remove(Measure.ENERGY);
        }
        return new Pass.Findings(
                known.signByType() || pass.readings.looksUnsigned(),
                known.marksNoSteps() || segments.areUnmarked(),
                trusted);
    }

    private static void announce(Pass.Findings findings, Pass pass, Notices notices) {
        Layout layout = pass.opened.layout();
        int line = pass.opened.table().header().at().line();
        notices.timeIs(0);
        if (findings.signByType()) {
            notices.repair("unsigned", line, () -> "The current has no sign, and was given that of each step's type.");
        }
        if (!layout.has(Field.CURRENT)) {
            notices.repair("slope", line, () -> "The file has no current, so it was worked out from the net capacity.");
        }
        for (Measure measure : Measure.values()) {
            if (layout.counter(measure).isPresent() && !findings.trusted().contains(measure)) {
                String noun = measure.name().toLowerCase(Locale.ROOT);
                notices.repair(noun, line, () -> "The " + noun + " counter never moves, so the integral is used.");
            }
        }
    }

    private FileRecording(
            DataFile file,
            Survey survey,
            Pass.Findings findings,
            Pass pass,
            Segments segments,
            Notices notices,
            Problems problems) {
        this.file = file;
        this.survey = survey;
        this.findings = findings;
        Location headerLine = pass.opened.table().header().at();
        samples = segments.rows();
        if (samples == 0) {
            throw new BadInputException(
                    headerLine, "No row below this header has a time, a voltage and a current. Export the data again.");
        }
        List<Segment> found = segments.finish();
        if (survey.amps().exists()) {
            CrossCheck.counters(found, notices);
        }
        firstRows = found.stream().mapToLong(segment -> segment.firstRow).toArray();
        steps = IntStream.range(0, found.size())
                .mapToObj(i -> found.get(i).summary(i + 1, segments.noiseAmps(), i + 1 == found.size()))
                .toList();
        CrossCheck.sign(steps, headerLine.line(), notices);
        header = FileHeader.of(file, pass.opened, survey, problems);
        events.add(new Event(0, "start", "First row of " + name() + ", read as " + pass.opened.importer() + "."));
        events.addAll(notices.announce(problems));
        events.add(new Event(steps.get(steps.size() - 1).endMicros(), "end", "Last of " + samples + " rows."));
        events.sort(Comparator.comparingLong(Event::micros));
    }

    @Override
    public void rows(Consumer<Row> consumer) {
        rowsWhile(row -> {
            consumer.accept(row);
            return true;
        });
    }

    /** A file that a cycler still writes to is read as far as it went at first. */
    public void rowsWhile(Predicate<Row> more) {
        try (Pass pass = new Pass(file, survey, findings, new Notices(""))) {
            Replay replay = new Replay(pass.meter, more);
            pass.run(replay);
            if (replay.wanted && replay.row < samples) {
                throw new BadInputException(
                        Location.of(file.path()), "The file changed while it was read. Try again with a copy of it.");
            }
        }
    }

    private final class Replay implements Pass.Listener {
        private final Meter meter;
        private final Predicate<Row> more;
        private long row;
        private int step;
        private boolean wanted = true;

        Replay(Meter meter, Predicate<Row> more) {
            this.meter = meter;
            this.more = more;
        }

        @Override
        public boolean reading(Reading at, boolean startsStep, boolean endsStep) {
            step += step < firstRows.length && firstRows[step] == row ? 1 : 0;
            Sample sample = new Sample(at.micros, at.volts, at.amps, at.celsius, at.ambientCelsius, List.of());
            wanted = more.test(new Row(sample, at.cycleNumber, step, meter.counted()));
            return ++row < samples && wanted;
        }
    }

    @Override
    public String name() {
        return String.valueOf(file.path().getFileName());
    }

    @Override
    public RunHeader header() {
        return header;
    }

    @Override
    public RunState state() {
        return RunState.FINISHED;
    }

    @Override
    public long samples() {
        return samples;
    }

    @Override
    public List<StepSummary> steps() {
        return steps;
    }

    @Override
    public List<Event> events() {
        return List.copyOf(events);
    }

    @Override
    public List<Criterion> criteria() {
        return List.of();
    }

    @Override
    public void close() {
        // The file is open only during a pass.
    }
}

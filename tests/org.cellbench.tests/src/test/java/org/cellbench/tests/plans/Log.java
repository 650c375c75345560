package org.cellbench.tests.plans;

import java.util.ArrayList;
import java.util.List;
import org.cellbench.core.Sample;
import org.cellbench.core.run.Checkpoint;
import org.cellbench.core.run.Criterion;
import org.cellbench.core.run.Event;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.StepSummary;
import org.cellbench.engine.Journal;

/** All that a run recorded. */
public final class Log implements Journal {
    private final List<Row> rows = new ArrayList<>();
    private final List<StepSummary> steps = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private final List<Criterion> criteria = new ArrayList<>();
    private Checkpoint last;

    @Override
    public void row(Row row) {
        rows.add(row);
    }

    @Override
    public void step(StepSummary step) {
        steps.add(step);
    }

    public StepSummary step(int index) {
        return steps.get(index);
    }

    @Override
    public void event(Event event) {
        events.add(event);
    }

    @Override
    public void criterion(Criterion criterion) {
        criteria.add(criterion);
    }

    @Override
    public void checkpoint(Checkpoint checkpoint) {
        last = checkpoint;
    }

    public List<Row> rows() {
        return rows;
    }

    public List<Sample> samples(int step) {
        return rows.stream()
                .filter(row -> row.stepCount() == step + 1)
                .map(Row::sample)
                .toList();
    }

    public List<StepSummary> steps() {
        return steps;
    }

    public List<Event> events() {
        return events;
    }

    public List<Criterion> criteria() {
        return criteria;
    }

    public Checkpoint last() {
        return last;
    }

    /** Such as "faulted max-voltage". */
    public String outcome() {
        return last.state().word() + " " + last.reason();
    }

    /** Each phase as "rapid timer 5400": its name, why it ended, and its length in whole seconds. */
    public List<String> story() {
        return steps.stream()
                .map(step -> step.label().phase() + " " + step.reason() + " " + Math.round(step.seconds()))
                .toList();
    }

    /** Each phase as "rapid timer". */
    public List<String> ends() {
        return steps.stream()
                .map(step -> step.label().phase() + " " + step.reason())
                .toList();
    }
}

package org.cellbench.store.internal.tables;

import java.util.List;
import org.cellbench.core.run.Criterion;
import org.cellbench.core.run.Event;
import org.cellbench.core.run.StepLabel;
import org.cellbench.core.run.StepSummary;
import org.cellbench.core.run.Totals;
import org.cellbench.store.internal.block.Columns;
import org.cellbench.store.internal.sqlite.Fields;

/** A record of a run as the fields of its table, and the way back. */
public record Entry(Ledger ledger, List<?> fields) {
    public static Entry of(StepSummary step) {
        StepLabel label = step.label();
        Totals totals = step.totals();
        return new Entry(
                Ledger.STEP,
                List.of(
                        step.count(),
                        label.cycle(),
                        label.step(),
                        label.kind(),
                        label.phase(),
                        label.checkUp() ? 1 : 0,
                        step.startMicros(),
                        step.endMicros(),
                        totals.chargeAh(),
                        totals.dischargeAh(),
                        totals.chargeWh(),
                        totals.dischargeWh(),
                        step.startVolts(),
                        step.endVolts(),
                        step.endAmps(),
                        step.startCelsius(),
                        step.maxCelsius(),
                        step.ohms(),
                        step.reason()));
    }

    public static StepSummary step(Fields row) {
        return new StepSummary(
                row.integer(),
                new StepLabel(row.integer(), row.integer(), row.text(), row.text(), row.flag()),
                row.whole(),
                row.whole(),
                new Totals(row.real(), row.real(), row.real(), row.real()),
                row.real(),
                row.real(),
                row.real(),
                row.real(),
                row.real(),
                row.real(),
                row.text());
    }

    public static Entry of(Event event) {
        return new Entry(Ledger.EVENT, List.of(event.micros(), event.kind(), event.message()));
    }

    public static Event event(Fields row) {
        return new Event(row.whole(), row.text(), row.text());
    }

    public static Entry of(Criterion criterion) {
        return new Entry(
                Ledger.CRITERION,
                List.of(
                        criterion.micros(),
                        criterion.cycle(),
                        criterion.name(),
                        criterion.condition(),
                        criterion.measured(),
                        criterion.passed() ? 1 : 0));
    }

    public static Criterion criterion(Fields row) {
        return new Criterion(row.whole(), row.integer(), row.text(), row.text(), row.text(), row.flag());
    }

    public static Entry of(Anchor anchor) {
        return new Entry(Ledger.ANCHOR, List.of(anchor.fromMicros(), anchor.offsetMicros()));
    }

    public static Anchor anchor(Fields row) {
        return new Anchor(row.whole(), row.whole());
    }

    public static Columns block(Fields row) {
        row.skip(1);
        return Columns.decompress(row.blob());
    }

    /** Roughly the memory that it holds, in bytes. */
    public int size() {
        return fields.stream()
                .mapToInt(field -> field instanceof String text ? 48 + text.length() : 32)
                .sum();
    }
}

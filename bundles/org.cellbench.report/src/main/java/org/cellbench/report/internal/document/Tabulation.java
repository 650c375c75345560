package org.cellbench.report.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cellbench.core.Numbers;
import org.cellbench.report.internal.document.Block.Column;
import org.cellbench.report.internal.document.Block.Entry;

/** Builds a table column by column. A column that is blank in every row is left out. */
public final class Tabulation<T> {
    private final List<T> rows;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Entry>> entries = new ArrayList<>();

    public Tabulation(List<T> rows) {
        this.rows = rows;
    }

    public Tabulation<T> text(String title, Function<T, String> text) {
        return entry(title, row -> new Entry(text.apply(row), Ink.TEXT));
    }

    public Tabulation<T> entry(String title, Function<T, Entry> entry) {
        return add(new Column(title, "", false), entry);
    }

    /** Text that is set like a number. */
    public Tabulation<T> figure(String title, String unit, Function<T, String> text) {
        return add(new Column(title, unit, true), row -> new Entry(text.apply(row), Ink.TEXT));
    }

    /** NaN is blank. */
    public Tabulation<T> number(String title, String unit, int decimals, ToDoubleFunction<T> value) {
        return figure(title, unit, row -> fixed(value.applyAsDouble(row), decimals));
    }

    /** With as many decimals as give the largest value four digits. */
    public Tabulation<T> number(String title, String unit, ToDoubleFunction<T> value) {
        double largest = rows.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        return number(title, unit, decimalsFor(largest), value);
    }

    public static int decimalsFor(double largest) {
        return largest > 0 ? (int) Math.max(0, 3 - Math.floor(Math.log10(largest))) : 0;
    }

    public static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? Numbers.fixed(value, decimals).replaceFirst("^-(?=[0.]*$)", "") : "";
    }

    private Tabulation<T> add(Column column, Function<T, Entry> entry) {
        List<Entry> all = rows.stream().map(entry).toList();
        if (all.stream().anyMatch(each -> !each.text().isEmpty())) {
            columns.add(column);
            entries.add(all);
        }
        return this;
    }

    public Block.Table table() {
        return new Block.Table(
                List.copyOf(columns),
                IntStream.range(0, rows.size())
                        .mapToObj(row ->
                                entries.stream().map(column -> column.get(row)).toList())
                        .toList());
    }
}

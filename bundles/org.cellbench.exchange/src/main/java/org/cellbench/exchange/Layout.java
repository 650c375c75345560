package org.cellbench.exchange;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellbench.exchange.CounterColumns.Form;
import org.cellbench.exchange.CounterColumns.Measure;
import org.cellbench.exchange.CounterColumns.Restart;
import org.cellbench.text.table.Header;
import org.cellbench.text.table.Heading;
import org.jspecify.annotations.Nullable;

/**
 * Which column of a table is which, as an {@link Importer} describes it. Names match as in {@link Header#find}. A name
 * that the table lacks is passed over, and the first that it has wins, so an importer lists all that it knows.
 */
public final class Layout {
    /** What a format is known to do. */
    public enum Quirk {
        /** Rows may have more cells than the header. */
        LONG_ROWS,
        /** Dates have the month first, unless they show otherwise. */
        MONTH_FIRST,
        /** The time may not be in the unit that it seems to be in. The time stamps decide. */
        DOUBTFUL_TIME_UNIT,
        /** The voltage may be in millivolts under a heading that says volts. */
        DOUBTFUL_VOLTAGE_UNIT,
        /** A column without a unit is in seconds, volts or amperes. */
        SI_UNITS,
        /** Without a column of current, the slope of the net capacity stands in. */
        CURRENT_FROM_CAPACITY
    }

    private static final int LONGEST_FACT = 200;

    private final Header header;
    private final List<Heading> headings;
    private final Map<Field, List<Integer>> columns = new EnumMap<>(Field.class);
    private final Map<Field, Map<Integer, String>> codes = new EnumMap<>(Field.class);
    private final Map<Measure, CounterColumns> counters = new EnumMap<>(Measure.class);
    private final Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);
    private final Map<String, String> facts = new LinkedHashMap<>();
    private @Nullable Interludes interludes;

    public Layout(Header header) {
        this.header = header;
        this.headings = new ArrayList<>(header.headings());
    }

    public Layout column(Field field, String... names) {
        for (String name : names) {
            column(field, header.find(name));
        }
        return this;
    }

    public Layout column(Field field, int column) {
        if (column != Header.NONE) {
            columns.computeIfAbsent(field, none -> new ArrayList<>()).add(column);
        }
        return this;
    }

    /** Gives a unit to those of these columns whose headings have none. */
    public Layout unit(String unit, String... names) {
        for (String name : names) {
            int column = header.find(name);
            if (column != Header.NONE && headings.get(column).unit().isEmpty()) {
                headings.set(column, headings.get(column).withUnit(unit));
            }
        }
        return this;
    }

    /** Words for the numbers in a column of text. Any other number reads as empty. */
    public Layout codes(Field field, Map<Integer, String> words) {
        codes.put(field, words);
        return this;
    }

    /** A counter with a column for each direction. One with half of its columns serves only if no whole one is there. */
    public Layout split(Measure measure, Restart restart, String charging, String discharging) {
        return counter(
                measure, new CounterColumns(Form.SPLIT, restart, find(measure, charging), find(measure, discharging)));
    }

    public Layout net(Measure measure, Restart restart, String... names) {
        return counter(measure, new CounterColumns(Form.NET, restart, find(measure, names), Header.NONE));
    }

    public Layout unsigned(Measure measure, Restart restart, String... names) {
        return counter(measure, new CounterColumns(Form.UNSIGNED, restart, find(measure, names), Header.NONE));
    }

    /** A column in another unit, such as mAh/g, is no counter. */
    private int find(Measure measure, String... names) {
        for (String name : names) {
            String key = Heading.keyOf(name);
            for (int column = 0; column < headings.size(); column++) {
                Heading heading = headings.get(column);
                if ((heading.key().equals(key) || heading.name().equals(key))
                        && (heading.unit().isEmpty()
                                || heading.factor(measure.dimension()).isPresent())) {
                    return column;
                }
            }
        }
        return Header.NONE;
    }

    private Layout counter(Measure measure, CounterColumns counter) {
        CounterColumns known = counters.get(measure);
        boolean any = counter.first() != Header.NONE || counter.second() != Header.NONE;
        if (known == null ? any : !known.isWhole() && counter.isWhole()) {
            counters.put(measure, counter);
        }
        return this;
    }

    public Layout quirks(Quirk... known) {
        quirks.addAll(List.of(known));
        return this;
    }

    public Layout interludes(Interludes reader) {
        interludes = reader;
        return this;
    }

    /**
     * Takes a fact from the lines above the header, where it follows one of these labels.
     *
     * @param name {@code cell-id}, {@code channel}, {@code plan}, {@code operator}, {@code start}, or {@code capacity}
     *     in Ah
     */
    public Layout fact(String name, String... labels) {
        for (String label : labels) {
            Pattern stated = Pattern.compile(
                    "(?i)(?:^[~\"]?|\t ?)" + Pattern.quote(label) + "\"? ?[:,;\t][ ,;\t]?\"?([^\t\"]*)");
            for (String line : header.preamble()) {
                Matcher found = stated.matcher(line);
                String value =
                        found.find() ? found.group(1).replaceAll("[,; ]+$", "").strip() : "";
                if (!value.isEmpty()) {
                    facts.putIfAbsent(name, value.substring(0, Math.min(value.length(), LONGEST_FACT)));
                }
            }
        }
        return this;
    }

    /** Puts what a user says in place of what the importer found. */
    public Layout overriddenBy(ReadOptions options) {
        options.columns().forEach((field, name) -> {
            columns.remove(field);
            column(field, name);
        });
        options.units().forEach((field, unit) -> {
            for (int column : candidates(field)) {
                headings.set(column, headings.get(column).withUnit(unit));
            }
        });
        return this;
    }

    /** Whether it has a time, a voltage and a current. */
    public boolean isReadable() {
        boolean slope = has(Quirk.CURRENT_FROM_CAPACITY)
                && counter(Measure.CAPACITY).filter(c -> c.form() == Form.NET).isPresent();
        return (has(Field.TIME) || has(Field.TIMESTAMP) || has(Field.STEP_TIME))
                && has(Field.VOLTAGE)
                && (has(Field.CURRENT) || slope);
    }

    public boolean has(Field field) {
        return columns.containsKey(field);
    }

    public boolean has(Quirk quirk) {
        return quirks.contains(quirk);
    }

    /** The field's column, or {@link Header#NONE}. */
    public int columnOf(Field field) {
        return has(field) ? candidates(field).get(0) : Header.NONE;
    }

    /** Every column that matched, the preferred first. */
    public List<Integer> candidates(Field field) {
        return List.copyOf(columns.getOrDefault(field, List.of()));
    }

    /** With the unit that the importer or the user gave it. */
    public Heading heading(int column) {
        return headings.get(column);
    }

    public Map<Integer, String> codesOf(Field field) {
        return codes.getOrDefault(field, Map.of());
    }

    public Optional<CounterColumns> counter(Measure measure) {
        return Optional.ofNullable(counters.get(measure));
    }

    public Optional<Interludes> interludeReader() {
        return Optional.ofNullable(interludes);
    }

    public Map<String, String> facts() {
        return Map.copyOf(facts);
    }
}

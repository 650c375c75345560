package org.cellbench.engine.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.cellbench.core.run.Totals;

/** A channel's saved state: named values, one on a line, so that a later version can add its own. */
public final class Memo {
    private final Map<String, String> values = new LinkedHashMap<>();

    public static Memo parse(String text) {
        Memo memo = new Memo();
        text.lines().map(line -> line.split("=", 2)).forEach(pair -> memo.values.put(pair[0], pair[1]));
        return memo;
    }

    public Memo put(String name, String value) {
        values.put(name, value.replace('\n', ' ').replace('\r', ' '));
        return this;
    }

    public Memo put(String name, long value) {
        values.put(name, Long.toString(value));
        return this;
    }

    Memo put(String name, boolean value) {
        values.put(name, Boolean.toString(value));
        return this;
    }

    /** As bits, which is exact and quick. */
    public Memo putNumbers(String name, double... numbers) {
        StringJoiner bits = new StringJoiner(" ");
        for (double number : numbers) {
            bits.add(Long.toHexString(Double.doubleToLongBits(number)));
        }
        values.put(name, bits.toString());
        return this;
    }

    Memo put(String name, Totals totals) {
        return putNumbers(name, totals.chargeAh(), totals.dischargeAh(), totals.chargeWh(), totals.dischargeWh());
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    public String text(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }

    public long count(String name) {
        return Long.parseLong(text(name));
    }

    boolean flag(String name) {
        return Boolean.parseBoolean(text(name));
    }

    public double[] numbers(String name) {
        return Stream.of(text(name).split(" ", -1))
                .mapToDouble(bits -> Double.longBitsToDouble(Long.parseUnsignedLong(bits, 16)))
                .toArray();
    }

    Totals totals(String name) {
        double[] numbers = numbers(name);
        return new Totals(numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(1024);
        values.forEach(
                (name, value) -> text.append(name).append('=').append(value).append('\n'));
        return text.toString();
    }
}

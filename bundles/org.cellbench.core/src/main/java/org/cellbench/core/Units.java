package org.cellbench.core;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cellbench.core.Quantity.Basis;

/** The units that a user may write. */
final class Units {
    private record Unit(Dimension dimension, BigDecimal size, Basis basis) {}

    /** By lower-case spelling: no bench needs mega, so {@code MAH} is read as {@code mAh}. */
    private static final Map<String, Unit> UNITS = new HashMap<>();

    private static final List<String> SUGGESTED =
            List.of("C", "A", "mA", "V", "mV", "W", "ohm", "Ah", "mAh", "Wh", "ms", "s", "min", "h", "d", "degC", "%");

    static {
        prefixed(Dimension.CURRENT, "1", "a", "amp", "amps");
        prefixed(Dimension.VOLTAGE, "1", "v", "volt", "volts");
        prefixed(Dimension.POWER, "1", "w", "watt", "watts");
        prefixed(Dimension.RESISTANCE, "1", "ohm", "ohms", "ω");
        prefixed(Dimension.CHARGE, "3600", "ah");
        prefixed(Dimension.ENERGY, "3600", "wh");
        add(Dimension.TIME, "0.001", "ms");
        add(Dimension.TIME, "1", "s", "sec", "secs", "second", "seconds");
        add(Dimension.TIME, "60", "m", "min", "mins", "minute", "minutes");
        add(Dimension.TIME, "3600", "h", "hr", "hrs", "hour", "hours");
        add(Dimension.TIME, "86400", "d", "day", "days");
        add(Dimension.TIME, "604800", "week", "weeks");
        add(Dimension.TEMPERATURE, "1", "degc", "°c", "ºc", "℃", "k");
        UNITS.put("c", new Unit(Dimension.CURRENT, BigDecimal.ONE, Basis.C_RATE));
        UNITS.put("it", new Unit(Dimension.CURRENT, BigDecimal.ONE, Basis.C_RATE));
        UNITS.put("%", new Unit(Dimension.NUMBER, new BigDecimal("0.01"), Basis.PERCENT));
    }

    private Units() {}

    static Quantity quantity(double number, String symbol) {
        if (symbol.matches("M(?i:ohms?|Ω|Ω)")) {
            throw new BadInputException("`" + symbol + "` could be milliohm or megohm. Write mohm or kohm.");
        }
        return find(number, symbol)
                .orElseThrow(() ->
                        new BadInputException("`" + symbol + "` is not a unit. " + Nearest.hint(symbol, SUGGESTED)));
    }

    /** Scales in decimal, so that 4200 mV is the same double as 4.2 V. */
    static Optional<Quantity> find(double number, String symbol) {
        return Optional.ofNullable(UNITS.get(symbol.toLowerCase(Locale.ROOT)))
                .map(unit -> new Quantity(
                        BigDecimal.valueOf(number).multiply(unit.size).doubleValue(), unit.dimension, unit.basis));
    }

    static boolean isKelvin(String symbol) {
        return symbol.equalsIgnoreCase("k");
    }

    private static void prefixed(Dimension dimension, String size, String... symbols) {
        Map.of("", 0, "k", 3, "m", -3, "u", -6, "µ", -6, "μ", -6).forEach((prefix, power) -> {
            for (String symbol : symbols) {
                UNITS.put(
                        prefix + symbol,
                        new Unit(dimension, new BigDecimal(size).scaleByPowerOfTen(power), Basis.ABSOLUTE));
            }
        });
    }

    private static void add(Dimension dimension, String size, String... symbols) {
        for (String symbol : symbols) {
            UNITS.put(symbol, new Unit(dimension, new BigDecimal(size), Basis.ABSOLUTE));
        }
    }
}

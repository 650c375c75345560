package org.cellbench.core;

import java.util.Map;

/** What kind of quantity a number is, as powers of ampere, volt, second and degree. Values are in those units. */
public record Dimension(int amps, int volts, int seconds, int degrees) {
    public static final Dimension NUMBER = new Dimension(0, 0, 0, 0);
    public static final Dimension CURRENT = new Dimension(1, 0, 0, 0);
    public static final Dimension VOLTAGE = new Dimension(0, 1, 0, 0);
    public static final Dimension TIME = new Dimension(0, 0, 1, 0);
    public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 1);
    public static final Dimension POWER = CURRENT.times(VOLTAGE);
    public static final Dimension RESISTANCE = VOLTAGE.over(CURRENT);
    public static final Dimension CHARGE = CURRENT.times(TIME);
    public static final Dimension ENERGY = POWER.times(TIME);
    public static final Dimension WARMING = TEMPERATURE.over(TIME);
    public static final Dimension VOLTS_PER_DEGREE = VOLTAGE.over(TEMPERATURE);

    private record Wording(String noun, String example, String unit, double size, boolean milli) {}

    private static final Map<Dimension, Wording> WORDING = Map.ofEntries(
            Map.entry(NUMBER, new Wording("a plain number", "2", "", 1, false)),
            Map.entry(CURRENT, new Wording("a current", "0.5C or 250 mA", "A", 1, true)),
            Map.entry(VOLTAGE, new Wording("a voltage", "4.2 V or 1.0 V/cell", "V", 1, true)),
            Map.entry(TIME, new Wording("a duration", "30 min or 10 s", "s", 1, false)),
            Map.entry(TEMPERATURE, new Wording("a temperature", "45 degC", "degC", 1, false)),
            Map.entry(POWER, new Wording("a power", "2 W", "W", 1, true)),
            Map.entry(RESISTANCE, new Wording("a resistance", "4 ohm", "ohm", 1, true)),
            Map.entry(CHARGE, new Wording("a capacity", "2000 mAh", "Ah", 3600, true)),
            Map.entry(ENERGY, new Wording("an energy", "5 Wh", "Wh", 3600, true)),
            Map.entry(WARMING, new Wording("a rate of warming", "1 degC/min", "degC/min", 1.0 / 60, false)),
            Map.entry(VOLTS_PER_DEGREE, new Wording("a voltage per degree", "-3 mV/degC/cell", "V/degC", 1, true)));

    public Dimension times(Dimension other) {
        return new Dimension(amps + other.amps, volts + other.volts, seconds + other.seconds, degrees + other.degrees);
    }

    public Dimension over(Dimension other) {
        return new Dimension(amps - other.amps, volts - other.volts, seconds - other.seconds, degrees - other.degrees);
    }

    /** Such as "a current". */
    public String noun() {
        return wording().noun;
    }

    /** Such as "a current, such as 0.5C or 250 mA". */
    public String withExample() {
        return noun() + ", such as " + wording().example;
    }

    /** A value in the unit that a lab would write it in. */
    public String format(double value) {
        if (equals(TIME)) {
            return Numbers.duration(value);
        }
        Wording wording = wording();
        double scaled = value / wording.size;
        boolean small = wording.milli && scaled != 0 && Math.abs(scaled) < (equals(VOLTAGE) ? 0.1 : 1);
        return (Numbers.brief(small ? scaled * 1000 : scaled) + " " + (small ? "m" : "") + wording.unit).strip();
    }

    private Wording wording() {
        Wording known = WORDING.get(this);
        if (known != null) {
            return known;
        }
        String unit = (power("A", amps) + power("V", volts) + power("degC", degrees) + power("s", seconds)).strip();
        return new Wording("a quantity in " + unit, "1 " + unit, unit, 1, false);
    }

    private static String power(String unit, int exponent) {
        return exponent == 0 ? "" : " " + unit + (exponent == 1 ? "" : "^" + exponent);
    }
}

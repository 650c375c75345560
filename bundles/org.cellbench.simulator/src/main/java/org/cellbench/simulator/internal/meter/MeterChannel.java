package org.cellbench.simulator.internal.meter;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.cellbench.simulator.internal.device.Meter;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.scpi.Call;
import org.cellbench.simulator.internal.scpi.Choice;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.Level;
import org.cellbench.simulator.internal.scpi.Setting;
import org.cellbench.simulator.internal.scpi.Settings;
import org.cellbench.simulator.internal.wiring.Pickup;
import org.cellbench.simulator.internal.wiring.Thermocouple;

/** One input of a scanner, with its own choice of what to measure. */
final class MeterChannel {
    static final String VOLTS = "VOLTage[:DC]";
    private static final double KELVIN = 273.15;
    private static final double MAINS_SECONDS = 0.02;
    private static final double SWITCHING_SECONDS = 0.005;
    /** Ranges read to a fifth beyond their name. */
    private static final double OVER_RANGE = 1.2;

    private static final Notation NR3 = Notation.exponent(8);

    final int number;
    final Choice function;
    final Choice transducer;
    final Choice type;
    final Choice junction;
    final Level junctionCelsius;
    final Flag checksOpen;
    final Choice unit;
    final Level cycles;
    final Level range;
    final Flag autoRange;

    private Pickup pickup = now -> Pickup.OPEN;

    /** The first of the thermocouple types is the one after a reset. */
    MeterChannel(Settings settings, int number, String... types) {
        this.number = number;
        function = settings.choice(VOLTS, "TEMPerature", "RESistance", "FRESistance");
        transducer = settings.choice("TCouple", "THERmistor");
        type = settings.choice(types);
        junction = settings.choice("INTernal", "FIXed", "SIMulated", "EXTernal");
        junctionCelsius = settings.level("", -20, 80, 0, NR3);
        checksOpen = settings.flag(false);
        unit = settings.choice("C", "F", "K");
        cycles = settings.level("", 0.01, 200, 1, NR3);
        range = settings.level("", 0, 1e8, 10, NR3);
        autoRange = settings.flag(true);
    }

    void connect(Pickup wired) {
        pickup = wired;
    }

    Pickup.Signal signal(double now) {
        return pickup.at(now);
    }

    boolean isOpen(double now) {
        return signal(now).isOpen();
    }

    /** Takes the optional range and resolution of CONFigure, and returns what sets them. */
    static Consumer<MeterChannel> takeRange(Call call) {
        OptionalDouble range = takeNumberOrWord(call);
        takeNumberOrWord(call);
        return channel -> range.ifPresent(channel::fixRange);
    }

    private static OptionalDouble takeNumberOrWord(Call call) {
        return !call.hasNext() || call.takes("{AUTO|DEFault|MINimum|MAXimum}")
                ? OptionalDouble.empty()
                : OptionalDouble.of(call.number(""));
    }

    Setting fixedRange() {
        return range.then(() -> fixRange(range.get()));
    }

    void fixRange(double expected) {
        range.set(Math.pow(10, Math.ceil(Math.log10(Math.max(0.1, expected)) - 1e-9)));
        autoRange.set(false);
    }

    double measuringSeconds() {
        return SWITCHING_SECONDS + cycles.get() * MAINS_SECONDS;
    }

    Meter meter(Notation notation) {
        return switch (function.get()) {
            case "TEMP" -> new Meter(0.001, 0.01, notation);
            case "VOLT:DC" -> new Meter(1e-7, 4e-7, notation);
            default -> new Meter(0.01, 0.05, notation);
        };
    }

    /** What a perfect meter with these settings would show; infinite for an overload. */
    double value(double now) {
        Pickup.Signal signal = pickup.at(now);
        if (function.is("TEMP")) {
            double celsius = transducer.is("TC") ? thermocouple(signal) : thermistor(signal.ohms());
            return unit.is("F") ? celsius * 1.8 + 32 : unit.is("K") ? celsius + KELVIN : celsius;
        }
        double value = function.is("VOLT:DC") ? signal.volts() : signal.ohms();
        return autoRange.isOn() || Math.abs(value) <= range.get() * OVER_RANGE ? value : Double.POSITIVE_INFINITY;
    }

    /** Unless it checks, a broken wire gives no voltage, which reads as the plausible temperature of the terminals. */
    private double thermocouple(Pickup.Signal signal) {
        if (signal.isOpen() && checksOpen.isOn()) {
            return Double.POSITIVE_INFINITY;
        }
        Thermocouple assumed = Thermocouple.valueOf(type.get());
        double reference = junction.is("INT") ? Thermocouple.JUNCTION_CELSIUS : junctionCelsius.get();
        return assumed.celsius(signal.volts() + assumed.volts(reference));
    }

    /** The built-in curve is that of a 10 kilohm part with B near 3690 K, which is not the rack's. */
    private static double thermistor(double ohms) {
        return Double.isInfinite(ohms) ? ohms : 1 / (1 / 298.15 + Math.log(ohms / 10_000) / 3690) - KELVIN;
    }
}

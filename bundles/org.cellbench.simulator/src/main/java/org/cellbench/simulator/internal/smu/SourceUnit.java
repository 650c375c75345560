package org.cellbench.simulator.internal.smu;

import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.scpi.Choice;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.Level;
import org.cellbench.simulator.internal.scpi.Settings;
import org.cellbench.simulator.internal.wiring.Drive;
import org.cellbench.simulator.internal.wiring.Terminals;

/** The output of a Keithley SourceMeter, which sources and sinks, and which is not open when it is off. */
final class SourceUnit extends Terminals {
    static final double MOST_VOLTS = 210;
    static final double MOST_AMPS = 1.05;
    private static final double LOW_RANGE_VOLTS = 21;
    private static final double HIGH_RANGE_AMPS = 0.105;

    final Flag on;
    final Choice function;
    final Level setVolts;
    final Level setAmps;
    final Level limitVolts;
    final Level limitAmps;
    final Level rangeVolts;
    final Flag autoVolts;
    final Level rangeAmps;
    final Flag autoAmps;
    final Choice offAsVoltageSource;
    final Choice offAsCurrentSource;
    final Flag fourWire;

    /** The share of the current range that flows in the normal off state. */
    private final double offShare;

    SourceUnit(Settings settings, Notation notation, double offShare) {
        super(Flow.BOTH);
        this.offShare = offShare;
        on = settings.flag(false);
        function = settings.choice("VOLTage", "CURRent");
        setVolts = settings.level("V", -MOST_VOLTS, MOST_VOLTS, 0, notation);
        setAmps = settings.level("A", -MOST_AMPS, MOST_AMPS, 0, notation);
        limitVolts = settings.level("V", 0.0002, MOST_VOLTS, LOW_RANGE_VOLTS, notation);
        limitAmps = settings.level("A", 1e-9, MOST_AMPS, 105e-6, notation);
        rangeVolts = settings.level("V", 0, MOST_VOLTS, LOW_RANGE_VOLTS, notation);
        autoVolts = settings.flag(true);
        rangeAmps = settings.level("A", 0, MOST_AMPS, 105e-6, notation);
        autoAmps = settings.flag(true);
        offAsVoltageSource = settings.choice("NORMal", "HIMPedance", "ZERO", "GUARd");
        offAsCurrentSource = settings.choice("NORMal", "HIMPedance", "ZERO", "GUARd");
        fourWire = settings.flag(false);
    }

    /** The top of the lowest range that holds a value; the ranges are decades. */
    static double rangeFor(double value, double topRange) {
        double range = topRange;
        while (range > topRange * 1e-6 && range / 10 >= value * (1 - 1e-9)) {
            range /= 10;
        }
        return range;
    }

    boolean sourcesVolts() {
        return function.is("VOLT");
    }

    boolean isAtLimit() {
        return isOn()
                && (sourcesVolts()
                        ? Math.abs(amps()) >= complianceAmps() * (1 - 1e-6)
                        : Math.abs(volts()) >= complianceVolts() - 1e-4);
    }

    /** A fixed measuring range limits the output too. */
    private double complianceAmps() {
        double amps = Math.min(limitAmps.get(), autoAmps.isOn() ? MOST_AMPS : rangeAmps.get());
        return Math.abs(setVolts.get()) > LOW_RANGE_VOLTS ? Math.min(amps, HIGH_RANGE_AMPS) : amps;
    }

    private double complianceVolts() {
        double volts = Math.min(limitVolts.get(), autoVolts.isOn() ? MOST_VOLTS : rangeVolts.get());
        return Math.abs(setAmps.get()) > HIGH_RANGE_AMPS ? Math.min(volts, LOW_RANGE_VOLTS) : volts;
    }

    @Override
    public Drive drive() {
        if (!isOn()) {
            return offState();
        } else if (sourcesVolts()) {
            return Drive.regulated(setVolts.get(), -complianceAmps(), complianceAmps());
        }
        // To hold a limit below the cell's voltage it sinks all that it can.
        return Drive.regulated(complianceVolts(), -MOST_AMPS, setAmps.get());
    }

    private Drive offState() {
        double programmed = sourcesVolts() ? complianceAmps() : Math.abs(setAmps.get());
        double trickle = offShare * rangeFor(programmed, MOST_AMPS) / MOST_AMPS;
        return switch ((sourcesVolts() ? offAsVoltageSource : offAsCurrentSource).get()) {
            case "HIMP" -> Drive.OPEN;
            case "NORM" -> Drive.regulated(0, -trickle, trickle);
            default -> Drive.regulated(0, -Math.max(trickle, programmed), Math.max(trickle, programmed));
        };
    }

    /** In the high-impedance state a relay parts the meter from the cell too. */
    double meteredVolts() {
        return !isOn() && drive().equals(Drive.OPEN) ? 0 : volts();
    }

    @Override
    public boolean isOn() {
        return on.isOn();
    }

    @Override
    public double highestVolts() {
        return MOST_VOLTS;
    }

    @Override
    public void switchOff(boolean overheated) {
        on.set(false);
    }

    @Override
    public void doubleCurrent() {
        Level level = sourcesVolts() ? limitAmps : setAmps;
        level.set(2 * level.get());
    }

    @Override
    protected boolean sensesRemotely() {
        return fourWire.isOn();
    }

    @Override
    protected void watch(double now, double seconds) {
        // Its limits regulate and never trip, and it has no timer.
    }
}

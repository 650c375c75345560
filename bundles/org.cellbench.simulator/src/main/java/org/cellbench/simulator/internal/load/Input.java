package org.cellbench.simulator.internal.load;

import java.util.stream.Stream;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.scpi.Choice;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.Level;
import org.cellbench.simulator.internal.scpi.Setting;
import org.cellbench.simulator.internal.scpi.Settings;
import org.cellbench.simulator.internal.wiring.Drive;
import org.cellbench.simulator.internal.wiring.Terminals;

/** The input of an electronic load, with its turn-on voltage, protections, timer and battery test. */
final class Input extends Terminals {
    /** The transistors and the shunt, fully on: below about a volt the full current no longer flows. */
    private static final double LEAST_OHMS = 0.025;

    private static final double LEAST_VOLTS = 0.05;

    final Flag on;
    final Choice mode;
    final Level setAmps;
    final Level setVolts;
    final Level setOhms;
    final Level setWatts;
    final Flag sense;
    final Level onVolts;
    final Flag latch;
    final Level offVolts;
    final Level ovpVolts;
    final Level ocpAmps;
    final Flag ocpArmed;
    final Level oppWatts;
    final Flag oppArmed;
    final Level timerSeconds;
    final Flag timed;
    final BatteryMode test;

    private final double ratedVolts;
    private final double ratedAmps;
    private final double ratedWatts;
    private boolean wasOn;
    private boolean sinking;
    private double onSince;
    private boolean overVoltage;
    private boolean overCurrent;
    private boolean overPower;
    private boolean overheated;

    Input(Settings settings, double volts, double amps, double watts, Notation notation) {
        super(Flow.SINK);
        ratedVolts = volts;
        ratedAmps = amps;
        ratedWatts = watts;
        on = settings.flag(false);
        mode = settings.choice("CURRent", "VOLTage", "RESistance", "POWer");
        setAmps = settings.level("A", 0, amps, 0, notation).inSteps(0.001);
        setVolts = settings.level("V", 0, volts, volts, notation).inSteps(0.001);
        setOhms = settings.level("OHM", 0.05, 15_000, 2, notation).inSteps(0.001);
        setWatts = settings.level("W", 0, watts, 0, notation).inSteps(0.001);
        sense = settings.flag(false);
        onVolts = settings.level("V", 0, volts, 0, notation).inSteps(0.001);
        latch = settings.flag(true);
        offVolts = settings.level("V", 0, volts, 0, notation).inSteps(0.001);
        ovpVolts = settings.level("V", 0, volts + 5, volts + 5, notation);
        ocpAmps = settings.level("A", 0, amps + 10, amps, notation);
        ocpArmed = settings.flag(false);
        oppWatts = settings.level("W", 0, watts, watts, notation);
        oppArmed = settings.flag(false);
        timerSeconds = settings.level("S", 1, 60_000, 10, notation);
        timed = settings.flag(false);
        test = new BatteryMode(settings, volts, amps, notation);
        settings.onReset(this::clearTrips);
    }

    /** The on switch. Switching on clears a trip. */
    Setting state() {
        return on.then(() -> {
            if (on.isOn()) {
                clearTrips();
            }
        });
    }

    /** Bits 1 and 3, which all makers use for too much current and too much power. */
    int overloadBits() {
        return Flag.bit(1, overCurrent) | Flag.bit(3, overPower);
    }

    boolean hasOverVoltage() {
        return overVoltage;
    }

    boolean hasOverheated() {
        return overheated;
    }

    boolean hasTripped() {
        return overVoltage || overCurrent || overPower || overheated;
    }

    boolean isSinking() {
        return isOn() && sinking;
    }

    void clearTrips() {
        overVoltage = false;
        overCurrent = false;
        overPower = false;
        overheated = false;
    }

    /** The current that it takes, which loads report as positive. */
    double sunkAmps() {
        return 0 - amps();
    }

    @Override
    public Drive drive() {
        if (!isSinking()) {
            return Drive.OPEN;
        }
        boolean testing = test.selected.isOn();
        return switch (testing ? test.mode.get() : mode.get()) {
            case "VOLT" -> Drive.regulated(setVolts.get(), -ratedAmps, 0);
            case "RES" -> Drive.sink(Math.max(LEAST_OHMS, (testing ? test.level : setOhms).get()), ratedAmps);
            case "POW" ->
                Drive.sink(
                        LEAST_OHMS,
                        Math.min(ratedAmps, (testing ? test.level : setWatts).get() / Math.max(LEAST_VOLTS, volts())));
            default -> Drive.sink(LEAST_OHMS, (testing ? test.level : setAmps).get());
        };
    }

    @Override
    public boolean isOn() {
        return on.isOn();
    }

    @Override
    public double highestVolts() {
        return ratedVolts;
    }

    @Override
    public void switchOff(boolean tooHot) {
        overheated |= tooHot;
        on.set(false);
    }

    @Override
    public void doubleCurrent() {
        Stream.of(setAmps, setWatts, test.level).forEach(level -> level.set(2 * level.get()));
        setOhms.set(setOhms.get() / 2);
    }

    @Override
    protected boolean sensesRemotely() {
        return sense.isOn();
    }

    @Override
    protected double deadline() {
        double seconds = Math.min(timed.isOn() ? timerSeconds.get() : Double.POSITIVE_INFINITY, test.mostSeconds());
        return wasOn ? onSince + seconds : Double.POSITIVE_INFINITY;
    }

    @Override
    protected void watch(double now, double seconds) {
        boolean begins = isOn() && !wasOn;
        wasOn = isOn();
        if (begins) {
            onSince = now;
            test.begin();
        }
        if (!isOn()) {
            sinking = false;
            return;
        }
        // Von is no cut-off: latched, the load goes on below it; unlatched, it starts again when the cell recovers.
        if (begins || seconds > 0) {
            sinking = volts() >= (test.selected.isOn() ? test.onVolts : onVolts).get() || (sinking && latch.isOn());
        }
        test.count(seconds, volts(), sunkAmps());
        overVoltage = volts() > ovpVolts.get();
        overCurrent = ocpArmed.isOn() && sunkAmps() > ocpAmps.get();
        overPower = volts() * sunkAmps() > (oppArmed.isOn() ? oppWatts.get() : ratedWatts * 1.05);
        boolean belowOff = offVolts.get() > 0 && sinking && volts() < offVolts.get();
        if (hasTripped() || belowOff || now >= deadline() || test.isOver(volts())) {
            on.set(false);
        }
    }
}

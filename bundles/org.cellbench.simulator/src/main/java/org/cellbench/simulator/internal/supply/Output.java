package org.cellbench.simulator.internal.supply;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.scpi.Choice;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.Level;
import org.cellbench.simulator.internal.scpi.Setting;
import org.cellbench.simulator.internal.scpi.Settings;
import org.cellbench.simulator.internal.wiring.Drive;
import org.cellbench.simulator.internal.wiring.Terminals;

/** One output of a supply: a voltage regulator with a current limit, its protections and its timer. */
final class Output extends Terminals {
    /** An output that is off is no open circuit: it has a bleeder resistor. */
    private static final double BLEEDER_OHMS = 330;
    /** What the down-programmer takes from a cell that is above the set voltage. */
    private static final double DOWN_PROGRAMMER_AMPS = 0.05;

    private static final double CROWBAR_OHMS = 0.1;
    private static final double SLACK_AMPS = 1e-6;

    /** The ways in which models differ. */
    enum Trait {
        /** The over-voltage protection cannot be disarmed, or is armed after a reset. */
        OVP_ARMED,
        /** The over-current protection trips on reaching the current limit, not at a level of its own. */
        FUSE,
        /** A trip leaves the programmed state on, so that clearing it turns the output on again. */
        TRIP_KEEPS_STATE,
        /** The over-voltage protection shorts the terminals. */
        CROWBAR,
        /** It sinks as well as it sources, and a relay opens when it is off. */
        TWO_QUADRANT
    }

    /** One step of a timer's sequence. */
    record TimerStep(double volts, double amps, double seconds) {}

    final Level setVolts;
    final Level setAmps;
    final Level sinkAmps;
    final Flag selected;
    final Level ovpVolts;
    final Flag ovpArmed;
    final Level ocpAmps;
    final Flag ocpArmed;
    final Flag sense;
    final Choice quadrant;

    private final Set<Trait> traits;
    private final Rating rating;
    private final Deque<TimerStep> sequence = new ArrayDeque<>();
    private BooleanSupplier master = () -> true;
    private DoubleUnaryOperator envelope = volts -> Double.POSITIVE_INFINITY;
    private boolean overVoltage;
    private boolean overCurrent;
    private boolean overheated;
    private boolean expired;
    private double watchdogAt;
    private double stepEndsAt;
    private boolean timing;
    private boolean endsOff;

    Output(Settings settings, Rating rating, Notation voltsNotation, Notation ampsNotation, Set<Trait> traits) {
        super(traits.contains(Trait.TWO_QUADRANT) ? Flow.BOTH : Flow.SOURCE);
        this.rating = rating;
        this.traits = traits;
        double highestOvp = Math.abs(rating.volts()) * 1.03;
        setVolts = settings.level("V", Math.min(0, rating.volts()), Math.max(0, rating.volts()), 0, voltsNotation)
                .inSteps(rating.voltsStep());
        setAmps = settings.level("A", rating.leastAmps(), rating.amps(), Math.min(1, rating.amps()), ampsNotation)
                .inSteps(rating.ampsStep());
        sinkAmps = settings.level("A", -rating.amps() / 2, -rating.leastAmps(), -rating.leastAmps(), ampsNotation);
        selected = settings.flag(false);
        ovpVolts =
                settings.level("V", 0.01, highestOvp, highestOvp, voltsNotation).inSteps(rating.voltsStep());
        ovpArmed = settings.flag(traits.contains(Trait.OVP_ARMED));
        ocpAmps = settings.level("A", 0.001, rating.amps() * 1.03, rating.amps() * 1.03, ampsNotation)
                .inSteps(rating.ampsStep());
        ocpArmed = settings.flag(false);
        sense = settings.flag(false);
        quadrant = settings.choice("AUTO", "SINK", "SOURce");
        settings.onReset(this::forgetTimersAndTrips);
        forgetTimersAndTrips();
    }

    /** Puts it behind a switch that all outputs share. */
    void behind(BooleanSupplier masterSwitch) {
        master = masterSwitch;
    }

    /** Limits the current further, by the voltage that is set. */
    void within(DoubleUnaryOperator mostAmpsAtVolts) {
        envelope = mostAmpsAtVolts;
    }

    /** The state that was asked for, which on some models outlasts a trip. */
    boolean isProgrammedOn() {
        return selected.isOn() && master.getAsBoolean();
    }

    @Override
    public boolean isOn() {
        return isProgrammedOn() && !(overVoltage || overCurrent || overheated || expired);
    }

    boolean isInCurrentLimit() {
        Drive drive = drive();
        return isOn()
                && (amps() > drive.mostAmps() - SLACK_AMPS
                        || (flow() == Flow.BOTH && amps() < 0 && amps() < drive.leastAmps() + SLACK_AMPS));
    }

    boolean isInVoltageLimit() {
        return isOn() && !isInCurrentLimit() && Math.abs(volts() - setVolts.get()) < 0.01;
    }

    boolean hasOverVoltage() {
        return overVoltage;
    }

    boolean hasOverCurrent() {
        return overCurrent;
    }

    boolean hasOverheated() {
        return overheated;
    }

    boolean hasExpired() {
        return expired;
    }

    void clearOverVoltage() {
        overVoltage = false;
    }

    void clearOverCurrent() {
        overCurrent = false;
    }

    void clearTrips() {
        overVoltage = false;
        overCurrent = false;
        overheated = false;
        expired = false;
    }

    /** The on switch. Where a trip switches the output off, switching it on again clears the trip. */
    Setting state() {
        return selected.then(() -> {
            if (selected.isOn() && !traits.contains(Trait.TRIP_KEEPS_STATE)) {
                clearTrips();
            }
        });
    }

    /** It trips at this time, unless it is given a later one before. */
    void expireAt(double time) {
        watchdogAt = time;
    }

    /** Goes through the steps as soon as the output is on. */
    void startTimer(List<TimerStep> steps, boolean offAtEnd) {
        stopTimer();
        sequence.addAll(steps);
        timing = true;
        endsOff = offAtEnd;
    }

    void stopTimer() {
        sequence.clear();
        timing = false;
        stepEndsAt = Double.POSITIVE_INFINITY;
    }

    boolean isTiming() {
        return timing;
    }

    @Override
    public Drive drive() {
        boolean bothWays = flow() == Flow.BOTH;
        if (overVoltage && traits.contains(Trait.CROWBAR)) {
            return Drive.sink(CROWBAR_OHMS, Double.MAX_VALUE);
        } else if (!isOn()) {
            return bothWays ? Drive.OPEN : Drive.sink(BLEEDER_OHMS, Double.MAX_VALUE);
        }
        double most = Math.min(setAmps.get(), envelope.applyAsDouble(setVolts.get()));
        if (!bothWays) {
            return Drive.regulated(setVolts.get(), -DOWN_PROGRAMMER_AMPS, most);
        }
        // The sink limit follows the source limit until it is given a value of its own.
        double least = sinkAmps.get() < -rating.leastAmps() ? sinkAmps.get() : -Math.min(most, rating.amps() / 2);
        return Drive.regulated(setVolts.get(), quadrant.is("SOUR") ? 0 : least, quadrant.is("SINK") ? 0 : most);
    }

    @Override
    public double highestVolts() {
        return rating.volts();
    }

    @Override
    public void switchOff(boolean tooHot) {
        overheated |= tooHot;
        selected.set(tooHot && selected.isOn() && traits.contains(Trait.TRIP_KEEPS_STATE));
    }

    @Override
    public void doubleCurrent() {
        setAmps.set(2 * setAmps.get());
    }

    @Override
    protected boolean sensesRemotely() {
        return sense.isOn();
    }

    @Override
    protected double deadline() {
        return Math.min(watchdogAt, stepEndsAt);
    }

    @Override
    protected void watch(double now, double seconds) {
        expired |= now >= watchdogAt;
        if (!isOn()) {
            stepEndsAt = Double.POSITIVE_INFINITY;
            return;
        }
        if (timing && (now >= stepEndsAt || Double.isInfinite(stepEndsAt))) {
            nextStep(now);
        }
        overVoltage = ovpArmed.isOn() && Math.abs(volts()) > ovpVolts.get();
        overCurrent = ocpArmed.isOn() && (traits.contains(Trait.FUSE) ? isInCurrentLimit() : amps() > ocpAmps.get());
        if ((overVoltage || overCurrent) && !traits.contains(Trait.TRIP_KEEPS_STATE)) {
            selected.set(false);
        }
    }

    private void nextStep(double now) {
        TimerStep step = sequence.poll();
        if (step == null) {
            stopTimer();
            selected.set(!endsOff);
        } else {
            setVolts.set(step.volts);
            setAmps.set(step.amps);
            stepEndsAt = now + step.seconds;
        }
    }

    private void forgetTimersAndTrips() {
        clearTrips();
        stopTimer();
        watchdogAt = Double.POSITIVE_INFINITY;
    }
}

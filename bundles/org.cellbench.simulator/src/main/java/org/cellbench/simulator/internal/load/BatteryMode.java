package org.cellbench.simulator.internal.load;

import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.scpi.Choice;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.Level;
import org.cellbench.simulator.internal.scpi.Settings;

/** A load's built-in discharge test, which unlike Von switches the input off for good. */
final class BatteryMode {
    final Flag selected;
    final Choice mode;
    final Level level;
    final Level onVolts;
    final Level stopVolts;
    final Flag stopsOnVolts;
    final Level stopMilliampHours;
    final Flag stopsOnCharge;
    final Level stopSeconds;
    final Flag stopsOnTime;

    private double seconds;
    private double milliampHours;
    private double wattHours;

    BatteryMode(Settings settings, double volts, double amps, Notation notation) {
        selected = settings.flag(false);
        mode = settings.choice("CURRent", "POWer", "RESistance");
        level = settings.level("A", 0, amps, 0, notation).inSteps(0.001);
        onVolts = settings.level("V", 0, volts, 0, notation).inSteps(0.001);
        stopVolts = settings.level("V", 0, volts, 0, notation).inSteps(0.001);
        stopsOnVolts = settings.flag(false);
        stopMilliampHours = settings.level("", 0, 999_999, 0, notation);
        stopsOnCharge = settings.flag(false);
        stopSeconds = settings.level("S", 0, 999_999, 0, notation);
        stopsOnTime = settings.flag(false);
    }

    void begin() {
        seconds = 0;
        milliampHours = 0;
        wattHours = 0;
    }

    void count(double passed, double volts, double amps) {
        seconds += passed;
        milliampHours += amps * passed / 3.6;
        wattHours += volts * amps * passed / 3600;
    }

    double mostSeconds() {
        return selected.isOn() && stopsOnTime.isOn() ? stopSeconds.get() : Double.POSITIVE_INFINITY;
    }

    boolean isOver(double volts) {
        return selected.isOn()
                && ((stopsOnVolts.isOn() && volts <= stopVolts.get())
                        || (stopsOnCharge.isOn() && milliampHours >= stopMilliampHours.get()));
    }

    double seconds() {
        return seconds;
    }

    double milliampHours() {
        return milliampHours;
    }

    double wattHours() {
        return wattHours;
    }
}

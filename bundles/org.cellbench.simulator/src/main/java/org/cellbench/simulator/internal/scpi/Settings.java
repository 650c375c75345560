package org.cellbench.simulator.internal.scpi;

import java.util.ArrayList;
import java.util.List;
import org.cellbench.simulator.internal.device.Notation;

/** Makes an instrument's settings, and remembers them so that a reset reaches them all. */
public final class Settings {
    private final List<Runnable> resets = new ArrayList<>();
    private boolean flagsInWords;

    /** Flags that are made from now on answer ON and OFF, not 1 and 0. */
    public void answerInWords() {
        flagsInWords = true;
    }

    /** A number whose {@code unit} is a SCPI suffix such as V, or empty. */
    public Level level(String unit, double least, double most, double initial, Notation notation) {
        Level level = new Level(unit, least, most, initial, notation);
        onReset(level::reset);
        return level;
    }

    public Level count(int least, int most, int initial) {
        return level("", least, most, initial, Notation.fixed(0)).inSteps(1);
    }

    public Flag flag(boolean initial) {
        Flag flag = new Flag(initial, flagsInWords);
        onReset(flag::reset);
        return flag;
    }

    /** The first word is the initial one. */
    public Choice choice(String... notations) {
        Choice choice = new Choice(notations);
        onReset(choice::reset);
        return choice;
    }

    /** Resets run in the order in which they were added. */
    public void onReset(Runnable reset) {
        resets.add(reset);
    }

    public void reset() {
        resets.forEach(Runnable::run);
    }
}

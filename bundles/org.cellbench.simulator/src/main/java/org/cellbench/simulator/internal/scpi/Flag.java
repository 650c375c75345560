package org.cellbench.simulator.internal.scpi;

/** A setting that is on or off. */
public final class Flag implements Setting {
    private final boolean initial;
    private final boolean inWords;
    private boolean on;

    Flag(boolean initial, boolean inWords) {
        this.initial = initial;
        this.inWords = inWords;
        on = initial;
    }

    public static String digit(boolean value) {
        return value ? "1" : "0";
    }

    /** A bit of a status register. */
    public static int bit(int position, boolean value) {
        return value ? 1 << position : 0;
    }

    public boolean isOn() {
        return on;
    }

    public void set(boolean wanted) {
        on = wanted;
    }

    @Override
    public Runnable parse(Call call) {
        boolean wanted = call.bool();
        return () -> on = wanted;
    }

    @Override
    public String show(Call call) {
        return inWords ? (on ? "ON" : "OFF") : digit(on);
    }

    /** The same setting under two names, such as INT and EXT. */
    public Setting named(String off, String onWord) {
        return Setting.of(
                call -> {
                    boolean wanted = call.word(off, onWord).equals(Mnemonics.shortForm(onWord));
                    return () -> on = wanted;
                },
                call -> Mnemonics.shortForm(on ? onWord : off));
    }

    void reset() {
        on = initial;
    }
}

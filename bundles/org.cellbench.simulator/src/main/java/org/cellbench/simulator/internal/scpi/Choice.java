package org.cellbench.simulator.internal.scpi;

import java.util.Locale;
import java.util.stream.Stream;

/** A setting that is one of some words. It holds the short form. */
public final class Choice implements Setting {
    private final String[] notations;
    private String value;

    Choice(String... notations) {
        this.notations = notations.clone();
        value = Mnemonics.shortForm(notations[0]);
    }

    public String get() {
        return value;
    }

    public boolean is(String shortForm) {
        return value.equals(shortForm);
    }

    public void set(String shortForm) {
        value = shortForm;
    }

    /** Such as CURRENT. */
    public String longForm() {
        return Stream.of(notations)
                .filter(notation -> Mnemonics.matches(notation, value))
                .findFirst()
                .orElse(value)
                .toUpperCase(Locale.ROOT);
    }

    @Override
    public Runnable parse(Call call) {
        String wanted = call.word(notations);
        return () -> value = wanted;
    }

    @Override
    public String show(Call call) {
        return value;
    }

    /** The same setting where the word stands in quotes. */
    public Setting quoted() {
        return Setting.of(
                call -> {
                    String wanted = call.quotedWord(notations);
                    return () -> value = wanted;
                },
                call -> '"' + value + '"');
    }

    void reset() {
        value = Mnemonics.shortForm(notations[0]);
    }
}

package org.cellbench.simulator.internal.cell;

import java.util.Locale;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.core.Quantity;

/** What a user can say about a simulated battery. */
enum Condition {
    SOC("0 %", "100 %", "state of charge at the start; default 50 %"),
    AMBIENT("-40 degC", "85 degC", "air temperature; default 20 degC for nickel cells, else 25 degC"),
    WEAR("0 %", "90 %", "capacity already lost, with the resistance and self-discharge of that age"),
    STORED("0 d", "3650 d", "time on the shelf before the start, such as 365 d"),
    VARIANT("standard, or modern: a NiMH cell with 2 to 3 mV of drop and little self-discharge"),
    FAULT("none, reversed, missing, shorted or dried-out"),
    FAULT_AT("0 d", "3650 d", "when the fault appears, such as 20 min; default from the start"),
    IMBALANCE("0 %", "90 %", "how much less capacity the last cell of a string has"),
    NOISE("0", "1000", "multiplies the measuring noise; default 1"),
    OVERCHARGE_TRIP("0.1 V", "6 V", "cell voltage above which a protected pack blocks charge; default 4.3 V"),
    OVERCHARGE_RELEASE("0.1 V", "6 V", "cell voltage below which it allows charge again; default 4.0 V"),
    OVERDISCHARGE_TRIP("0.1 V", "6 V", "cell voltage below which a protected pack blocks discharge; default 2.3 V"),
    OVERDISCHARGE_RELEASE("0.1 V", "6 V", "cell voltage above which it allows discharge again; default 3.0 V");

    private final String least;
    private final String most;
    private final String help;

    Condition(String help) {
        this("", "", help);
    }

    Condition(String least, String most, String help) {
        this.least = least;
        this.most = most;
        this.help = help;
    }

    /** As a user writes it. */
    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String help() {
        return least.isEmpty() ? help : help + " (" + least + " to " + most + ")";
    }

    /** Reads a value of the same kind as the bounds, and between them. */
    double parse(String text) {
        Quantity value;
        try {
            value = Quantity.parse(text);
        } catch (BadInputException e) {
            throw refusal(String.valueOf(e.getMessage()));
        }
        Quantity low = Quantity.parse(least);
        boolean perCell =
                value.basis() == Quantity.Basis.PER_CELL && value.dimension().equals(Dimension.VOLTAGE);
        boolean alike = value.dimension().equals(low.dimension())
                && (value.basis() == low.basis() || perCell || value.value() == 0);
        if (!alike
                || value.value() < low.value()
                || value.value() > Quantity.parse(most).value()) {
            throw refusal("`" + text + "` will not do. Write a value from " + least + " to " + most + ".");
        }
        return value.value();
    }

    BadInputException refusal(String why) {
        return new BadInputException("Simulator condition `" + key() + "`: " + why);
    }
}

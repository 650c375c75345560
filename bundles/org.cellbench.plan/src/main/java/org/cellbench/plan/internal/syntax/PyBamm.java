package org.cellbench.plan.internal.syntax;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.core.Quantity;
import org.cellbench.plan.model.Action;
import org.cellbench.plan.model.Driven;
import org.cellbench.plan.model.Rest;
import org.cellbench.plan.model.Step;
import org.jspecify.annotations.Nullable;

/** Reads PyBaMM's step strings. Those that PyBaMM takes but that would not do what they say are refused. */
final class PyBamm {
    private static final String NUMBER = "-?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final String TIME = NUMBER + " ?(?:s|sec|seconds?|m|min|minutes?|h|hr|hours?)";
    private static final String QUANTITY = "C/" + NUMBER + "|" + NUMBER + " ?m?(?:C|A|V|W|Ohm)";
    private static final Pattern STEP = Pattern.compile("(?:Rest|(?<verb>Charge|Discharge|Hold) at (?<level>" + QUANTITY
            + "))" + "(?: for (?<time>" + TIME + "))?(?:(?: or)? until (?<side>[<>])? ?(?<limit>" + QUANTITY
            + "))?(?: \\((?<period>" + TIME + ") period\\))?");
    private static final double LONGEST_SECONDS = 24 * 3600;

    private PyBamm() {}

    static Step read(String text) {
        Matcher parts = STEP.matcher(text);
        if (text.length() > 200 || !parts.matches() || (parts.group("time") == null && parts.group("limit") == null)) {
            throw new BadInputException("`" + text.substring(0, Math.min(80, text.length()))
                    + "` is not a step. Write `key: value` with a space after the colon, as in `rest: 30 min`, "
                    + "or a PyBaMM string, as in `Discharge at 1C for 1 hour or until 3 V`.");
        }
        String verb = Objects.requireNonNullElse(parts.group("verb"), "Rest");
        String time = parts.group("time");
        if (time != null && Quantity.parse(time).value() <= 0) {
            throw new BadInputException("`" + text + "` would take no time. Give it a positive duration.");
        }
        Action step;
        if (verb.equals("Rest")) {
            Rest rest = Models.FACTORY.createRest();
            rest.setDuration(time != null ? time : Models.quantity(LONGEST_SECONDS, "s"));
            step = rest;
        } else {
            step = driven(text, verb, plain(parts.group("level")), time);
        }
        if (parts.group("limit") != null) {
            step.getUntil().add(condition(text, verb, parts.group("side"), plain(parts.group("limit"))));
        }
        if (parts.group("period") != null) {
            step.setRecord(Models.FACTORY.createRecording());
            step.getRecord().setEvery(parts.group("period"));
        }
        return step;
    }

    /** Our own units have no milli-C. */
    private static String plain(String quantity) {
        return quantity.endsWith("mC")
                ? Models.quantity(Double.parseDouble(quantity.replace("mC", "").strip()) / 1000, "C")
                : quantity;
    }

    private static Driven driven(String text, String verb, String level, @Nullable String time) {
        Quantity quantity = Quantity.parse(level);
        boolean voltage = quantity.dimension().equals(Dimension.VOLTAGE);
        if (quantity.value() <= 0) {
            throw new BadInputException(
                    "`" + text
                            + "` would do the opposite of what it says, or nothing. Give a positive level, and choose the direction by the verb.");
        } else if (voltage != verb.equals("Hold")) {
            throw new BadInputException(
                    voltage
                            ? "In PyBaMM `" + text
                                    + "` holds a voltage whose sign the verb picks, which is unsafe on a real cell. Write `Hold at "
                                    + level + "`."
                            : "In PyBaMM `" + text
                                    + "` is a discharge. Write `Charge` or `Discharge`, and keep `Hold` for a voltage.");
        }
        Driven step = voltage
                ? Models.FACTORY.createHold()
                : verb.equals("Charge") ? Models.FACTORY.createCharge() : Models.FACTORY.createDischarge();
        step.setLevel(level);
        double cap = quantity.basis() == Quantity.Basis.C_RATE ? 2 * 3600 / quantity.value() : LONGEST_SECONDS;
        step.setDuration(time != null ? time : Models.quantity(cap, "s"));
        return step;
    }

    private static String condition(String text, String verb, @Nullable String side, String limit) {
        Quantity quantity = Quantity.parse(limit);
        if (quantity.dimension().equals(Dimension.VOLTAGE)) {
            if (side == null && (verb.equals("Rest") || verb.equals("Hold"))) {
                throw new BadInputException(
                        "The limit in `" + text + "` never fires, since it has no direction. Write `until >" + limit
                                + "` or `until <" + limit + "`.");
            }
            return "voltage " + (side != null ? side : verb.equals("Charge") ? ">" : "<") + "= " + limit;
        } else if (!quantity.dimension().equals(Dimension.CURRENT)) {
            throw new BadInputException("A PyBaMM step ends on a voltage, a current or a C-rate. For `" + limit
                    + "`, write the step with `until:`.");
        }
        // PyBaMM compares the signed current, which is negative while charging; ours is a magnitude.
        boolean signed = side != null && quantity.basis() != Quantity.Basis.C_RATE;
        boolean negative = quantity.value() < 0;
        if (signed && !verb.equals("Hold") && negative != verb.equals("Charge")) {
            throw new BadInputException("In PyBaMM a charging current is negative, so the limit in `" + text
                    + "` fires at once or never. Leave out the `" + side + "`.");
        }
        boolean rising = signed && ">".equals(side) != negative;
        return "current " + (rising ? ">= " : "<= ") + limit.replaceFirst("^-", "");
    }
}

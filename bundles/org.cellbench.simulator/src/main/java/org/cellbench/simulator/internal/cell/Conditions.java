package org.cellbench.simulator.internal.cell;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Cell;
import org.cellbench.core.Nearest;

/** The conditions that a user gave for one battery. */
final class Conditions {
    private static final int LONGEST_TEXT = 64;
    private static final List<Condition> THRESHOLDS = List.of(
            Condition.OVERCHARGE_TRIP,
            Condition.OVERCHARGE_RELEASE,
            Condition.OVERDISCHARGE_TRIP,
            Condition.OVERDISCHARGE_RELEASE);

    private final Map<Condition, String> texts = new EnumMap<>(Condition.class);

    Conditions(Map<String, String> written, Cell cell) {
        written.forEach(this::add);
        // A condition that silently did nothing would let a user believe that a fault had been tested.
        requireFor(
                Condition.FAULT_AT,
                texts.containsKey(Condition.FAULT),
                "there is no fault to appear. Set `fault` too.");
        requireFor(Condition.IMBALANCE, cell.series() > 1, "it needs a string. Give the cell a `series` above 1.");
        for (Condition threshold : THRESHOLDS) {
            requireFor(
                    threshold, hasProtection(cell), "only a protected Li-ion pack has it. Mark the cell as protected.");
        }
    }

    static boolean hasProtection(Cell cell) {
        return cell.protectedPack() && cell.chemistry().equals(CellModels.LITHIUM);
    }

    static Map<String, String> help() {
        var help = new LinkedHashMap<String, String>();
        for (Condition condition : Condition.values()) {
            help.put(condition.key(), condition.help());
        }
        return Collections.unmodifiableMap(help);
    }

    double number(Condition condition, double otherwise) {
        String text = texts.get(condition);
        return text == null ? otherwise : condition.parse(text);
    }

    <T> Optional<T> choice(Condition condition, Map<String, T> choices) {
        String text = texts.get(condition);
        if (text == null) {
            return Optional.empty();
        }
        T choice = choices.get(text.toLowerCase(Locale.ROOT));
        if (choice == null) {
            throw condition.refusal("`" + text + "` is not known for this cell. "
                    + Nearest.hint(text, new TreeSet<>(choices.keySet())));
        }
        return Optional.of(choice);
    }

    private void add(String name, String text) {
        if (name.length() > LONGEST_TEXT || text.length() > LONGEST_TEXT) {
            throw new BadInputException(
                    "A simulator condition's name or value is over " + LONGEST_TEXT + " characters long. Shorten it.");
        }
        Condition condition = Stream.of(Condition.values())
                .filter(known -> known.key().equalsIgnoreCase(name.strip()))
                .findAny()
                .orElseThrow(() -> new BadInputException(
                        "`" + name + "` is not a simulator condition. " + Nearest.hint(name, help().keySet())));
        if (texts.put(condition, text.strip()) != null) {
            throw condition.refusal("it is given twice. Remove one.");
        }
    }

    private void requireFor(Condition condition, boolean met, String otherwise) {
        if (texts.containsKey(condition) && !met) {
            throw condition.refusal(otherwise);
        }
    }
}

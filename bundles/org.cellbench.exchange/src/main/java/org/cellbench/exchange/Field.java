package org.cellbench.exchange;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Nearest;

/** What a column of a data file holds, other than a counter. */
public enum Field {
    /** Since the test began: a number or {@code h:mm:ss}. A column that holds dates is read as the time stamp. */
    TIME,
    STEP_TIME,
    /** A date and time, Unix time, or a spreadsheet's day number. */
    TIMESTAMP,
    VOLTAGE,
    CURRENT,
    /** On the cell. Of several, the first with a plausible reading is taken. */
    TEMPERATURE,
    AMBIENT,
    RESISTANCE,
    CYCLE,
    /** The step's number in the plan. A column that counts the rows of each step is understood too. */
    STEP,
    /** Rises at each step. */
    STEP_COUNT,
    /** Text such as {@code CC Chg}. A change starts a step. */
    STEP_TYPE,
    /** Text that gives the current its sign, and may change within a step. */
    STATE,
    /** Why a step ended, in its last row. */
    END_REASON;

    /** The spelling in options and messages. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Turns the keys from {@link #word}s into fields. An unknown one is a {@link BadInputException}. */
    public static Map<Field, String> byWord(Map<String, String> values) {
        Map<Field, String> fields = new EnumMap<>(Field.class);
        values.forEach((word, value) -> {
            List<String> words = Stream.of(values()).map(Field::word).toList();
            int index = words.indexOf(word.toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new BadInputException(
                        "`" + word + "` is not a field of a data file. " + Nearest.hint(word, words));
            }
            fields.put(values()[index], value);
        });
        return fields;
    }
}

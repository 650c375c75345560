package org.cellbench.chemistry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cellbench.core.Numbers;

/**
 * A recommended way to charge.
 *
 * @param arguments the method's parameters as a plan writes them
 * @param seconds how long an empty cell takes
 * @param reasons whole sentences
 * @param allowed false if the cell must not be charged at that temperature at all
 */
public record Advice(
        String method, Map<String, String> arguments, double seconds, List<String> reasons, boolean allowed) {
    public Advice {
        arguments = new TreeMap<>(arguments);
        reasons = List.copyOf(reasons);
    }

    public static Advice of(String method, Map<String, String> arguments, double hours, String... reasons) {
        return new Advice(method, arguments, hours * 3600, List.of(reasons), true);
    }

    /** The same advice, valid only once the cell is brought into a range of temperature. */
    public Advice onlyWithin(Range celsius, Need need) {
        if (celsius.contains(need.celsius())) {
            return this;
        }
        List<String> more = new ArrayList<>(reasons);
        more.add(
                0,
                "This cell must not be charged at " + Numbers.brief(need.celsius()) + " degC. Bring it to between "
                        + Numbers.brief(celsius.least()) + " and " + Numbers.brief(celsius.most()) + " degC first.");
        return new Advice(method, arguments, seconds, more, false);
    }
}

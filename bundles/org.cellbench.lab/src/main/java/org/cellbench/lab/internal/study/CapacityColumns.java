package org.cellbench.lab.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellbench.core.Dimension;
import org.cellbench.text.table.Header;
import org.cellbench.text.table.Heading;

/**
 * Where a table of capacity by cycle keeps what.
 *
 * @param cell {@link Header#NONE} if it has no such column
 * @param capacities one column, or one for each cell
 */
record CapacityColumns(int cycle, int cell, List<Integer> capacities) {
    private static final Pattern CYCLE = Pattern.compile(
            "(total|full)?(cycles?|cyc|zyklus|zyklen|ciclo)(number|num|no|nr|index|idx|id|count|c|p)?|n|efc|循环(号|序号)?");
    private static final Pattern CELL = Pattern.compile(
            "(cell|battery|batt|sample|specimen|zelle|serial|channel)(id|name|no|nr|number)?|id|name|barcode|dut");

    /** The best kind of name first. A name that says charge and not discharge is none of them. */
    private static final List<Pattern> CAPACITIES = Stream.of(
                    "(discharged?|dischg|disch|dchg|dch|dis)(capacity|cap|q)?|(capacity|cap|q)(discharged?|dischg|dchg|dch|dis|d|out)"
                            + "|dcap|(amphr|ah)(discharge|out)|entladekapazit(ä|ae|a)t|放电容量",
                    "(measured|remaining|actual|cell|battery)?(capacity|cap)|q|m?ah|amphr|kapazit(ä|ae|a)t|capacit[éeà]|capacidad|容量",
                    ".*(discharge|dchg).*cap.*",
                    "soh|stateofhealth|(capacity)?retention|(relative|normali[sz]ed|specific)capacity")
            .map(Pattern::compile)
            .toList();

    private static final Pattern OTHER_QUANTITY = Pattern.compile(".*(charge|chg|rated|nominal|throughput|total).*");

    static Optional<CapacityColumns> of(Header header) {
        List<Integer> cycles = matching(header, heading -> isNamed(heading, CYCLE));
        if (cycles.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> cells = matching(header, heading -> isNamed(heading, CELL) && !isCharge(heading));
        int cell = cells.isEmpty() ? Header.NONE : cells.get(0);
        for (Pattern name : CAPACITIES) {
            List<Integer> found = matching(header, heading -> isNamed(heading, name) && !isEnergyOrTime(heading));
            if (!found.isEmpty()) {
                return Optional.of(new CapacityColumns(cycles.get(0), cell, found.subList(0, 1)));
            }
        }
        List<Integer> each = matching(header, heading -> isCharge(heading) && !isNamed(heading, OTHER_QUANTITY));
        return each.isEmpty() || (each.size() > 1 && cell != Header.NONE)
                ? Optional.empty()
                : Optional.of(new CapacityColumns(cycles.get(0), cell, each));
    }

    private static boolean isNamed(Heading heading, Pattern name) {
        return name.matcher(heading.name()).matches()
                || name.matcher(heading.key()).matches();
    }

    private static boolean isCharge(Heading heading) {
        return heading.factor(Dimension.CHARGE).isPresent();
    }

    private static boolean isEnergyOrTime(Heading heading) {
        return heading.factor(Dimension.ENERGY).isPresent()
                || heading.factor(Dimension.TIME).isPresent();
    }

    private static List<Integer> matching(Header header, Predicate<Heading> test) {
        return IntStream.range(0, header.size())
                .filter(column -> test.test(header.heading(column)))
                .boxed()
                .toList();
    }
}

package org.cellbench.analysis.lot;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellbench.analysis.lot.Spread.Figure;

/**
 * Cells that were tested alike.
 *
 * @param commonCycle where retentions are compared: the last cycle that three quarters of the cells reached
 * @param weibull empty until cells have failed at two different cycles
 */
public record Lot(List<Member> members, int commonCycle, List<Spread> spreads, Optional<Weibull> weibull) {
    public static Lot of(List<Member> members) {
        int[] lastCycles = members.stream()
                .mapToInt(member -> member.life().fade().lastCycle())
                .sorted()
                .toArray();
        int common = lastCycles.length == 0 ? 0 : lastCycles[lastCycles.length / 4];
        // While some cells still run, the lives of the others are the short ones, and their spread would mislead.
        boolean allFailed = members.stream().allMatch(Member::hasFailed);
        List<Spread> spreads = Stream.of(
                        Spread.of(Figure.FIRST_CAPACITY, members, Member::firstAh),
                        Spread.of(Figure.RETENTION, members, member -> member.retentionAt(common)),
                        Spread.of(Figure.COULOMBIC_EFFICIENCY, members, Member::coulombicEfficiency),
                        Spread.of(Figure.RESISTANCE, members, Member::firstOhms),
                        Spread.of(Figure.TEMPERATURE_RISE, members, Member::temperatureRise),
                        Spread.of(
                                Figure.LIFE,
                                members,
                                member -> allFailed ? member.lasted().cycles() : Double.NaN))
                .flatMap(Optional::stream)
                .toList();
        return new Lot(
                members,
                common,
                spreads,
                Weibull.fit(members.stream().map(Member::lasted).toList()));
    }

    public int failures() {
        return (int) members.stream().filter(Member::hasFailed).count();
    }

    /** The figure's title, with the cycle for a retention. */
    public String title(Figure figure) {
        return figure.title() + (figure == Figure.RETENTION ? " at cycle " + commonCycle : "");
    }
}

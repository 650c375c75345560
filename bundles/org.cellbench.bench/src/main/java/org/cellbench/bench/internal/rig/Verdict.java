package org.cellbench.bench.internal.rig;

import java.util.Optional;
import org.cellbench.bench.internal.file.InstrumentEntry;
import org.cellbench.bench.internal.file.Known;
import org.cellbench.bench.internal.station.Plugins;
import org.cellbench.bench.internal.station.Station;
import org.cellbench.core.Problems;

/** Whether the instrument that answered is the one that the bench file means. */
record Verdict(InstrumentEntry entry, Station.Found found, Plugins plugins) {
    Optional<Known> check(Problems problems) {
        String answers = entry.name() + " answers as " + found.identity();
        if (found.known().isEmpty()) {
            problems.error(entry.at(), answers + (entry.driver().isEmpty() ? unknown() : misnamed()));
        } else if (!entry.model().isEmpty()
                && !entry.model().equalsIgnoreCase(found.known().get().title())) {
            problems.error(
                    entry.at(), answers + ", not as a " + entry.model() + ". Correct its `address` or its `model`.");
            return Optional.empty();
        }
        return found.known();
    }

    private static String unknown() {
        return ", which no driver knows. If it speaks plain SCPI, set `driver` to generic-supply, generic-load or"
                + " generic-voltmeter; else write a profile for it.";
    }

    private String misnamed() {
        return ", which the driver " + entry.driver() + " is not for. Check the address"
                + plugins.recogniser(found.identity())
                        .map(driver -> ", or write `driver: " + driver.id() + "`.")
                        .orElse(". If it is a rebadged one of that family, say which with `model`.");
    }
}

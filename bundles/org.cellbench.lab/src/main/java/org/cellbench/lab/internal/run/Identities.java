package org.cellbench.lab.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.cellbench.core.run.InstrumentRecord;

/** Compares the instruments that a run began with to those that are there now. */
final class Identities {
    private Identities() {}

    /** A sentence for each role that has another instrument, or none. An address or a firmware may change. */
    static List<String> changes(List<InstrumentRecord> before, List<InstrumentRecord> now) {
        List<String> changes = new ArrayList<>();
        for (InstrumentRecord old : before) {
            List<String> present = now.stream()
                    .filter(each -> each.role().equals(old.role()))
                    .map(Identities::identity)
                    .toList();
            if (!present.contains(identity(old))) {
                changes.add("The " + old.role() + " was " + identity(old) + ", and is now "
                        + (present.isEmpty() ? "missing" : String.join(" and ", present)) + ".");
            }
        }
        return changes;
    }

    private static String identity(InstrumentRecord instrument) {
        return (instrument.maker() + " " + instrument.model() + " " + instrument.serialNumber()).strip();
    }
}

package org.cellbench.analysis.lot;

import java.util.HashSet;
import java.util.Set;
import org.cellbench.analysis.Recording;

/** Tells the cells of a lot apart. */
public final class Names {
    private final Set<String> given = new HashSet<>();

    /** The cell's own name, with its run or file if an earlier cell had that name. */
    public String of(Recording recording) {
        return of(recording.cellName(), recording.name());
    }

    public String of(String name, String source) {
        String unique = name;
        for (int tries = 1; !given.add(unique); tries++) {
            unique = name + " (" + (tries == 1 && !source.equals(name) ? source : String.valueOf(tries + 1)) + ")";
        }
        return unique;
    }
}

package org.cellbench.lab.internal.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cellbench.analysis.Recording;

/** Tells the cells of a lot apart. */
final class Names {
    private Names() {}

    /** Each cell's own name, with its run or file where that is not enough. */
    static List<String> of(List<Recording> recordings) {
        Map<String, Long> uses =
                recordings.stream().collect(Collectors.groupingBy(Recording::cellName, Collectors.counting()));
        return recordings.stream()
                .map(each ->
                        each.cellName() + (uses.getOrDefault(each.cellName(), 0L) > 1 ? " (" + each.name() + ")" : ""))
                .toList();
    }
}

package org.cellbench.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Which runs of a data folder go on, and how.
 *
 * @param runs their ids; empty for every interrupted one
 * @param clearFaults a run that is named and has faulted goes on too
 * @param bench in place of each run's own copy, for when addresses have changed
 * @param acceptInstruments a run goes on even though an instrument is not the one that it began with
 */
public record Resumption(
        Path data,
        List<Integer> runs,
        boolean clearFaults,
        Optional<Path> bench,
        boolean acceptInstruments,
        Optional<Path> trace,
        Guarding guarding,
        String who) {}

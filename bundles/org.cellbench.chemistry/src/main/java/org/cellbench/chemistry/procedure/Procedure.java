package org.cellbench.chemistry.procedure;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The phases of a step. It begins with the first.
 *
 * @param detectionDelaySeconds for how long -ΔV and plateau detection stay off once the current flows
 * @param needsThermometer it is unsafe or cannot end without one
 */
public record Procedure(List<Phase> phases, double detectionDelaySeconds, boolean needsThermometer) {
    public Procedure {
        phases = List.copyOf(phases);
        Set<String> names = phases.stream().map(Phase::name).collect(Collectors.toSet());
        if (phases.isEmpty() || names.size() < phases.size()) {
            throw new IllegalArgumentException("A procedure needs phases with distinct names");
        }
        for (Phase phase : phases) {
            for (End end : phase.ends()) {
                if (!end.next().isEmpty() && !names.contains(end.next())) {
                    throw new IllegalArgumentException(
                            "Phase " + phase.name() + " leads to " + end.next() + ", which is missing");
                }
            }
        }
    }

    public static Procedure of(Phase... phases) {
        return new Procedure(List.of(phases), 0, false);
    }

    public Procedure detectingAfter(double seconds) {
        return new Procedure(phases, seconds, needsThermometer);
    }

    public Procedure needingThermometer(boolean needed) {
        return new Procedure(phases, detectionDelaySeconds, needed);
    }

    /** With more ends on every phase. */
    public Procedure or(List<End> ends) {
        return new Procedure(
                phases.stream().map(phase -> phase.or(ends)).toList(), detectionDelaySeconds, needsThermometer);
    }

    public int indexOf(String phase) {
        return phases.stream().map(Phase::name).toList().indexOf(phase);
    }

    public Stream<End> ends() {
        return phases.stream().flatMap(phase -> phase.ends().stream());
    }
}

package org.cellbench.engine;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.cellbench.instrument.channel.ChamberPort;

/** Shares a chamber: its temperature changes only once every run in it waits for a change. Thread-safe. */
public final class ChamberQueue {
    private final ChamberPort chamber;
    private final Set<Object> members = new HashSet<>();
    private final Map<Object, Double> waiting = new LinkedHashMap<>();

    private double celsius = Double.NaN;
    private CompletableFuture<Void> setting = CompletableFuture.completedFuture(null);

    public ChamberQueue(ChamberPort chamber) {
        this.chamber = chamber;
    }

    synchronized void join(Object run) {
        members.add(run);
    }

    /** The run is at a step that waits for no change, as after one that was skipped. */
    synchronized void withdraw(Object run) {
        waiting.remove(run);
    }

    synchronized void leave(Object run) {
        members.remove(run);
        waiting.remove(run);
    }

    /**
     * Asked at each sample of a run that waits. Runs that want different temperatures take turns, in the order in which
     * they came.
     *
     * @throws CompletionException if the chamber could not be set
     */
    synchronized boolean isSetTo(Object run, double wanted) {
        waiting.put(run, wanted);
        if (!setting.isDone()) {
            return false;
        } else if (setting.isCompletedExceptionally()) {
            CompletableFuture<Void> failed = setting;
            setting = CompletableFuture.completedFuture(null);
            celsius = Double.NaN;
            failed.join();
        }
        if (wanted == celsius) {
            waiting.remove(run);
            return true;
        } else if (waiting.keySet().containsAll(members) && !waiting.containsValue(celsius)) {
            celsius = waiting.values().iterator().next();
            setting = chamber.setTemperature(celsius);
        }
        return false;
    }
}

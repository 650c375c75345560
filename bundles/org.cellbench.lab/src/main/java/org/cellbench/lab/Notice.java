package org.cellbench.lab;

import java.time.Instant;
import org.cellbench.core.run.Event;

/**
 * Something that has just happened in a run.
 *
 * @param event one of the run's own events; or the end of a step, whose kind is {@link #STEP}
 */
public record Notice(int run, String channel, Instant at, Event event) {
    public static final String STEP = "step";
}

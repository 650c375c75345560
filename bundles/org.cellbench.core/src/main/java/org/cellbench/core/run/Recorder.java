package org.cellbench.core.run;

/** Takes a run's records in the order in which they happen. One thread calls it at a time. */
public interface Recorder {
    void row(Row row);

    /** A step has ended. */
    void step(StepSummary step);

    void event(Event event);

    void criterion(Criterion criterion);
}

package org.cellbench.core.run;

/**
 * Something that happened in a run.
 *
 * @param micros from the start of the run
 * @param kind a short word for scripts, such as {@code start}, {@code fault}, {@code gap} or {@code end}
 */
public record Event(long micros, String kind, String message) {}

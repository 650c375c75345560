package org.cellbench.core.run;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.cellbench.core.Cell;

/**
 * What is fixed when a run starts.
 *
 * @param simulated the cell is a model, and time is virtual
 * @param planFile the key of the plan in {@code files}
 * @param files the run's own copy of each input by name: the plan, what it calls, and the bench
 * @param planInWords the plan as sentences, indented by two spaces a level
 * @param facts anything else by name, such as {@code software}, {@code bench}, {@code seed}, {@code cell-id},
 *     {@code lot}, {@code operator} and {@code notes}
 */
public record RunHeader(
        String channel,
        String planName,
        Cell cell,
        Instant started,
        boolean simulated,
        String planFile,
        Map<String, String> files,
        List<String> planInWords,
        List<InstrumentRecord> instruments,
        Map<String, String> facts) {}

package org.cellbench.lab;

import java.util.Map;

/**
 * The simulated cells of a campaign.
 *
 * @param conditions by name, in place of those in the plan's {@code simulation}
 */
public record Simulation(int cells, long seed, Map<String, String> conditions) {
    public static final int MOST_CELLS = 1024;
}

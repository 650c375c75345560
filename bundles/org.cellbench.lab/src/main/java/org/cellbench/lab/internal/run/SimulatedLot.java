package org.cellbench.lab.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cellbench.core.BadInputException;
import org.cellbench.core.run.RunHeader;
import org.cellbench.engine.VirtualRun;
import org.cellbench.engine.program.Program;
import org.cellbench.instrument.simulation.Simulator;
import org.cellbench.instrument.simulation.VirtualChannel;
import org.cellbench.lab.Order;
import org.cellbench.lab.Simulation;
import org.cellbench.plan.CompiledPlan;
import org.cellbench.store.StoredRun;
import org.cellbench.text.Keys;

/** The simulated cells of one order. They are made first, so that a wrong condition is refused before any run exists. */
final class SimulatedLot {
    private static final String CONDITION = "simulation.";
    private static final String SEED = "seed";
    private static final String INDEX = "simulated-cell";

    private final Order order;
    private final CompiledPlan plan;
    private final String prefix;
    private final Map<String, String> facts = new TreeMap<>();
    private final List<VirtualChannel> cells;

    SimulatedLot(Simulator simulator, Order order, CompiledPlan plan, Simulation simulation, String prefix) {
        if (simulation.cells() < 1 || simulation.cells() > Simulation.MOST_CELLS) {
            throw new BadInputException("A simulation takes from 1 to " + Simulation.MOST_CELLS + " cells, not "
                    + simulation.cells() + ".");
        }
        Headers.requireCellIds(order, simulation.cells());
        this.order = order;
        this.plan = plan;
        this.prefix = prefix;
        // A cell arrives as its plan expects it: full for a discharge, and empty for a charge.
        Map<String, String> conditions =
                new TreeMap<>(Map.of("soc", plan.program().beginsWithDischarge() ? "100 %" : "0 %"));
        conditions.putAll(plan.simulation());
        simulation.conditions().forEach((name, value) -> conditions.put(Keys.normal(name), value));
        conditions.forEach((name, value) -> facts.put(CONDITION + name, value));
        facts.put(SEED, String.valueOf(simulation.seed()));
        cells = IntStream.range(0, simulation.cells())
                .mapToObj(index -> simulator.channel(plan.program().cell(), conditions, simulation.seed(), index))
                .toList();
    }

    void startIn(Runs runs) {
        for (int index = 0; index < cells.size(); index++) {
            facts.put(INDEX, String.valueOf(index));
            RunHeader header = Headers.of(order, plan, prefix + (index + 1), index, Optional.empty(), List.of(), facts);
            RunJournal journal = new RunJournal(runs.store().create(header), header, 0, runs::tell);
            runs.add(new VirtualRun(plan.program(), cells.get(index), journal, header.started()), journal, () -> {});
        }
    }

    static void resume(Simulator simulator, Program program, StoredRun stored, Runs runs) {
        RunHeader header = stored.header();
        VirtualChannel cell = simulator.channel(
                program.cell(),
                Headers.withPrefix(header, CONDITION),
                Long.parseLong(header.facts().getOrDefault(SEED, "0")),
                Integer.parseInt(header.facts().getOrDefault(INDEX, "0")));
        RunJournal journal = new RunJournal(runs.store().reopen(stored.id()), header, stored.samples(), runs::tell);
        VirtualRun run = new VirtualRun(program, cell, journal, header.started());
        runs.add(run, journal, () -> run.catchUp(stored.checkpoint()));
    }
}

package org.cellbench.tests.safety;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.cellbench.chemistry.leadacid.internal.LeadAcid;
import org.cellbench.chemistry.liion.internal.LiIon;
import org.cellbench.chemistry.nicd.internal.NiCd;
import org.cellbench.chemistry.nimh.internal.Nimh;
import org.cellbench.core.run.RunHeader;
import org.cellbench.engine.program.Program;
import org.cellbench.instrument.simulation.VirtualChannel;
import org.cellbench.plan.PlanFiles;
import org.cellbench.plan.internal.PlanService;
import org.cellbench.simulator.internal.cell.CellSimulator;

/** The real plan compiler and the real simulated cells. */
final class Programs {
    private static final PlanService PLANS = new PlanService();

    static {
        List.of(new NiCd(), new Nimh(), new LiIon(), new LeadAcid()).forEach(PLANS::addChemistry);
    }

    private Programs() {}

    static Program compile(String plan) {
        return PLANS.check(PlanFiles.of("plan.yaml", Map.of("plan.yaml", plan)), Map.of())
                .orElseThrow()
                .program();
    }

    static VirtualChannel cell(Program program, Map<String, String> conditions, long seed, int index) {
        return new CellSimulator().channel(program.cell(), conditions, seed, index);
    }

    static RunHeader header(Program program, String channel, Instant started) {
        return new RunHeader(
                channel,
                "Campaign",
                program.cell(),
                started,
                false,
                "plan.yaml",
                Map.of(),
                List.of(),
                List.of(),
                Map.of());
    }
}

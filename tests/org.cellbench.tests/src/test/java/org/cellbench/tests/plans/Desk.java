package org.cellbench.tests.plans;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellbench.chemistry.leadacid.internal.LeadAcid;
import org.cellbench.chemistry.liion.internal.LiIon;
import org.cellbench.chemistry.nicd.internal.NiCd;
import org.cellbench.chemistry.nimh.internal.Nimh;
import org.cellbench.engine.VirtualRun;
import org.cellbench.engine.program.Program;
import org.cellbench.instrument.simulation.VirtualChannel;
import org.cellbench.plan.CheckedPlan;
import org.cellbench.plan.PlanFiles;
import org.cellbench.plan.internal.PlanService;
import org.cellbench.simulator.internal.cell.CellSimulator;

/** Checks and runs plans in this process, in virtual time. */
public final class Desk {
    public static final PlanService PLANS = new PlanService();

    public static final String NICD = "{chemistry: nicd, capacity: 1000 mAh}";
    public static final String NIMH = "{chemistry: nimh, capacity: 2000 mAh}";
    public static final String LIION = "{chemistry: liion, capacity: 2900 mAh}";
    public static final String LEAD = "{chemistry: leadacid, capacity: 7 Ah, series: 6}";

    static {
        List.of(new NiCd(), new Nimh(), new LiIon(), new LeadAcid()).forEach(PLANS::addChemistry);
    }

    private Desk() {}

    /** A plan whose first step is on line 3. */
    public static String plan(String cell, String... steps) {
        return "cell: " + cell + "\nsteps:\n"
                + Stream.of(steps).map(step -> "  - " + step + "\n").collect(Collectors.joining());
    }

    /** Checks a plan beside other files, given as names and texts in turn. */
    public static CheckedPlan check(String plan, String... others) {
        Map<String, String> files = new HashMap<>(Map.of("plan.yaml", plan));
        for (int i = 0; i < others.length; i += 2) {
            files.put(others[i], others[i + 1]);
        }
        return PLANS.check(PlanFiles.of("plan.yaml", files), Map.of());
    }

    /** Each problem as "error 3: message". */
    public static List<String> problems(CheckedPlan checked) {
        return checked.problems().stream()
                .map(problem -> problem.severity().word() + " " + problem.at().line() + ": " + problem.message())
                .toList();
    }

    public static Program compile(String plan, String... others) {
        return check(plan, others).orElseThrow().program();
    }

    /** Runs on the nominal simulated cell, under conditions such as {@code wear=30 %}. */
    public static Log simulate(String plan, String... conditions) {
        return simulate(compile(plan), 0, conditions);
    }

    public static Log simulate(Program program, int index, String... conditions) {
        return run(program, cell(program, index, conditions));
    }

    public static VirtualChannel cell(Program program, int index, String... conditions) {
        Map<String, String> all = new HashMap<>(Map.of("soc", program.beginsWithDischarge() ? "100 %" : "0 %"));
        Stream.of(conditions).map(condition -> condition.split("=", 2)).forEach(pair -> all.put(pair[0], pair[1]));
        return new CellSimulator().channel(program.cell(), all, 1, index);
    }

    public static Log run(String plan, VirtualChannel channel) {
        return run(compile(plan), channel);
    }

    public static Log run(Program program, VirtualChannel channel) {
        Log log = new Log();
        new VirtualRun(program, channel, log, Instant.EPOCH).run();
        return log;
    }
}

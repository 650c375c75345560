package org.cellbench.cli.internal;

import java.nio.file.Path;
import org.cellbench.core.Problems;
import org.cellbench.lab.Planning;
import org.cellbench.plan.PlanFiles;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Rewrites a plan in another form. */
@Component(service = Subcommand.class, property = "command=convert")
@Command(description = "Write a plan as YAML or XMI. It takes aurora-unicycler JSON too. Comments are not kept.")
public final class ConvertCommand implements Subcommand {
    @Parameters(paramLabel = "PLAN", description = "The plan to read.")
    private Path plan = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "A new file, ending in .yaml or .xmi.")
    private Path out = Path.of("");

    private final Planning planning;

    @Activate
    public ConvertCommand(@Reference Planning planning) {
        this.planning = planning;
    }

    @Override
    public int run(Terminal terminal) {
        Problems problems = new Problems();
        planning.save(planning.plans().convert(PlanFiles.onDisk(plan), out.toString(), problems), out);
        terminal.problems(problems.list());
        terminal.result(
                Terminal.object("file", out.toString()),
                () -> "Wrote " + out + ". Review it with `cellbench check " + out + "`.");
        return DONE;
    }
}

package org.cellbench.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cellbench.core.Problems;
import org.cellbench.lab.Planning;
import org.cellbench.lab.Planning.SheetLine;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints a charge specification sheet. */
@Component(service = Subcommand.class, property = "command=sheet")
@Command(description = "Fill in the charge specification sheet for a plan's first method, to hand to a cell maker.")
public final class SheetCommand implements Subcommand {
    @Mixin
    private PlanOptions plan = new PlanOptions();

    @Option(
            names = "--sensor",
            paramLabel = "TEXT",
            description = "The temperature sensor, such as \"NTC, B 3435 K, R25 10 kohm\".")
    private String sensor = "";

    private final Planning planning;

    @Activate
    public SheetCommand(@Reference Planning planning) {
        this.planning = planning;
    }

    @Override
    public int run(Terminal terminal) {
        Problems problems = new Problems();
        List<SheetLine> lines = planning.sheet(plan.order(), sensor, problems);
        terminal.problems(problems.list());
        Map<String, Object> json = new LinkedHashMap<>();
        lines.forEach(line -> json.put(line.key(), line.value()));
        terminal.result(
                json,
                () -> new Columns<SheetLine>()
                        .shown("Charge specification", SheetLine::title)
                        .shown("", line -> line.value().isEmpty() ? "_".repeat(24) : line.value())
                        .text(lines));
        return DONE;
    }
}

package org.cellbench.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Nearest;
import org.cellbench.lab.Planning;
import org.cellbench.plan.LibraryPlan;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists and copies the ready plans. */
@Component(service = Subcommand.class, property = "command=new")
@Command(description = "List the ready plans, or copy one to adapt.")
public final class NewCommand implements Subcommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "NAME", description = "The plan to copy.")
    private String name = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "The same as --out.")
    private Optional<Path> file = Optional.empty();

    @Option(names = "--out", paramLabel = "FILE", description = "Where to put it. Default: NAME.yaml.")
    private Optional<Path> out = Optional.empty();

    private final Planning planning;

    @Activate
    public NewCommand(@Reference Planning planning) {
        this.planning = planning;
    }

    @Override
    public int run(Terminal terminal) {
        List<LibraryPlan> library = planning.plans().library();
        if (name.isEmpty()) {
            Columns<LibraryPlan> columns = new Columns<LibraryPlan>()
                    .text("name", "Name", LibraryPlan::name)
                    .text("title", "Plan", LibraryPlan::title);
            terminal.result(
                    columns.json(library), () -> columns.text(library) + "\n\nCopy one with `cellbench new NAME`.");
            return DONE;
        }
        LibraryPlan plan = library.stream()
                .filter(each -> each.name().equalsIgnoreCase(name.replaceFirst("\\.yaml$", "")))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no ready plan `" + name + "`. "
                        + Nearest.hint(
                                name, library.stream().map(LibraryPlan::name).toList())));
        Path target = out.or(() -> file).orElse(Path.of(plan.name() + ".yaml"));
        planning.save(plan.text(), target);
        terminal.result(
                Terminal.object("name", plan.name(), "file", target.toString()),
                () -> "Wrote " + target + ". Put your cell into it, then `cellbench check " + target + "`.");
        return DONE;
    }
}

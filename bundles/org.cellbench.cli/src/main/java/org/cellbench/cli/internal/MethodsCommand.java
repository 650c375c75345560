package org.cellbench.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cellbench.chemistry.ChargeMethod;
import org.cellbench.chemistry.Chemistry;
import org.cellbench.chemistry.Parameter;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Nearest;
import org.cellbench.lab.Planning;
import org.cellbench.plan.Plans;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Describes the charge methods, in the Markdown that the manual's chemistry pages hold. */
@Component(service = Subcommand.class, property = "command=methods")
@Command(description = "List the charge methods, or one chemistry's with their parameters.")
public final class MethodsCommand implements Subcommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "CHEMISTRY", description = "Such as nimh.")
    private String chemistryId = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "METHOD", description = "Such as rapid.")
    private String methodName = "";

    private final Plans plans;

    private record Entry(Chemistry chemistry, ChargeMethod method) {}

    @Activate
    public MethodsCommand(@Reference Planning planning) {
        this.plans = planning.plans();
    }

    @Override
    public int run(Terminal terminal) {
        List<Entry> entries = only(plans.chemistries(), Chemistry::id, chemistryId).stream()
                .flatMap(chemistry -> only(chemistry.methods(), ChargeMethod::name, methodName).stream()
                        .map(method -> new Entry(chemistry, method)))
                .toList();
        Columns<Entry> columns = new Columns<Entry>()
                .text("chemistry", "Chemistry", entry -> entry.chemistry.id())
                .text("method", "Method", entry -> entry.method.name())
                .text("summary", "What it does", entry -> entry.method.summary())
                .field(
                        "parameters",
                        entry -> entry.method.parameters().stream()
                                .map(MethodsCommand::json)
                                .toList());
        terminal.result(
                columns.json(entries),
                () -> chemistryId.isEmpty()
                        ? columns.text(entries)
                        : entries.stream().map(entry -> markdown(entry.method)).collect(Collectors.joining("\n")));
        return DONE;
    }

    private static <T> List<T> only(List<T> all, Function<T, String> name, String wanted) {
        List<T> found = all.stream()
                .filter(each -> wanted.isEmpty() || name.apply(each).equalsIgnoreCase(wanted))
                .toList();
        if (found.isEmpty()) {
            throw new BadInputException("`" + wanted + "` is not installed. "
                    + Nearest.hint(wanted, all.stream().map(name).toList()));
        }
        return found;
    }

    private static Map<String, Object> json(Parameter parameter) {
        return Terminal.object(
                "name",
                parameter.name(),
                "alias",
                parameter.alias(),
                "kind",
                parameter.choices().isEmpty() ? parameter.dimension().noun() : "a choice",
                "choices",
                parameter.choices(),
                "default",
                parameter.fallback(),
                "usual",
                parameter.usual().toString(),
                "safe",
                parameter.safe().toString(),
                "help",
                parameter.help());
    }

    private static String markdown(ChargeMethod method) {
        return "### `" + method.name() + "`\n\n" + method.summary()
                + "\n\n| Parameter | Default | Usual | Allowed | Meaning |\n|---|---|---|---|---|\n"
                + method.parameters().stream()
                        .map(each -> "| `" + each.name() + (each.alias().isEmpty() ? "" : "`, `" + each.alias())
                                + "` | " + each.fallback() + " | " + each.usual() + " | "
                                + (each.choices().isEmpty() ? each.safe() : String.join(", ", each.choices())) + " | "
                                + each.help() + " |\n")
                        .collect(Collectors.joining());
    }
}

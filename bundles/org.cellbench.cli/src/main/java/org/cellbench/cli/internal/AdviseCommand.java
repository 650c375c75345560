package org.cellbench.cli.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cellbench.chemistry.Advice;
import org.cellbench.chemistry.Need;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.core.Nearest;
import org.cellbench.core.Numbers;
import org.cellbench.core.Quantity;
import org.cellbench.lab.Planning;
import org.cellbench.text.Keys;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Recommends a charge method. */
@Component(service = Subcommand.class, property = "command=advise")
@Command(description = "Recommend a charge method for a cell and its use, with the reasons and a ready plan.")
public final class AdviseCommand implements Subcommand {
    private static final Map<String, Need.Use> USES = new TreeMap<>(Map.of(
            "cycle",
            Need.Use.CYCLE,
            "phone",
            Need.Use.CYCLE,
            "notebook",
            Need.Use.CYCLE,
            "camcorder",
            Need.Use.CYCLE,
            "power-tool",
            Need.Use.POWER_TOOL,
            "standby",
            Need.Use.STANDBY,
            "emergency-light",
            Need.Use.STANDBY,
            "memory-backup",
            Need.Use.BACKUP));

    @Option(
            names = {"--cell", "--model"},
            paramLabel = "MODEL",
            description = "A cell of the catalogue.")
    private String model = "";

    @Option(names = "--chemistry", paramLabel = "ID", description = "For a cell that is not in the catalogue.")
    private String chemistry = "";

    @Option(names = "--capacity", paramLabel = "CAPACITY", description = "Such as 2000mAh.")
    private String capacity = "";

    @Option(names = "--series", paramLabel = "N", description = "Cells in series.")
    private String series = "";

    @Option(names = "--size", paramLabel = "SIZE", description = "Such as AA or button.")
    private String size = "";

    @Option(names = "--type", paramLabel = "TYPE", description = "A Ni-Cd cell's type: N, S, R, P, H or K.")
    private String type = "";

    @Option(
            names = "--use",
            paramLabel = "USE",
            description =
                    "cycle (the default), phone, notebook, camcorder, power-tool, standby, emergency-light or memory-backup.")
    private String use = "cycle";

    @Option(
            names = "--time",
            paramLabel = "DURATION",
            description = "The time available for a charge. Default: 16h, or a week for standby.")
    private Optional<String> time = Optional.empty();

    @Option(names = "--temperature", paramLabel = "TEMPERATURE", description = "Around the cell. Default: 20degC.")
    private String temperature = "20 degC";

    @Option(names = "--out", paramLabel = "FILE", description = "Write the plan to this new file.")
    private Optional<Path> out = Optional.empty();

    private final Planning planning;

    @Activate
    public AdviseCommand(@Reference Planning planning) {
        this.planning = planning;
    }

    @Override
    public int run(Terminal terminal) {
        Planning.Recommendation result = planning.advise(cell(), need());
        out.ifPresent(file -> result.plan().ifPresent(plan -> planning.save(plan, file)));
        Advice advice = result.advice();
        terminal.result(
                Terminal.object(
                        "method",
                        advice.method(),
                        "arguments",
                        advice.arguments(),
                        "duration_s",
                        advice.seconds(),
                        "allowed",
                        advice.allowed(),
                        "reasons",
                        result.reasons(),
                        "plan",
                        result.plan()),
                () -> (advice.allowed()
                                ? "Charge by `" + advice.method() + "`, in about " + Numbers.duration(advice.seconds())
                                        + "."
                                : "Do not charge it as it is.")
                        + result.reasons().stream()
                                .map(reason -> "\n- " + reason)
                                .collect(Collectors.joining())
                        + result.plan()
                                .map(plan -> "\n\n"
                                        + out.map(file -> "Wrote " + file + ".")
                                                .orElse(plan.replaceAll("(?m)^#.*\n", "")))
                                .orElse(""));
        return DONE;
    }

    private Map<String, String> cell() {
        Map<String, String> cell = new TreeMap<>(Map.of(
                "model",
                model,
                "chemistry",
                chemistry,
                "capacity",
                capacity,
                "series",
                series,
                "size",
                size,
                "type",
                type));
        cell.values().removeIf(String::isEmpty);
        if (model.isEmpty() && (chemistry.isEmpty() || capacity.isEmpty())) {
            throw new BadInputException(
                    "Name the cell with --cell MODEL (see `cellbench cells`), or describe it with --chemistry and --capacity.");
        }
        return cell;
    }

    private Need need() {
        Need.Use purpose = USES.get(Keys.normal(use).replaceFirst("s$", ""));
        if (purpose == null) {
            throw new BadInputException("`" + use + "` is not a use. " + Nearest.hint(use, USES.keySet()));
        }
        double seconds = Quantity.parse(time.orElse(purpose.isKeptFull() ? "7 d" : "16 h"), Dimension.TIME);
        if (seconds <= 0) {
            throw new BadInputException("--time must be more than zero.");
        }
        // The option's name leaves no doubt about a bare number or a bare C.
        return new Need(
                purpose,
                seconds,
                Quantity.parse(temperature.replaceFirst("(\\d)\\s*C?$", "$1 degC"), Dimension.TEMPERATURE));
    }
}

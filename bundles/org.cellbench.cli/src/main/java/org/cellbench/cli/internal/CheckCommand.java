package org.cellbench.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellbench.core.Numbers;
import org.cellbench.core.Problem;
import org.cellbench.engine.Estimate;
import org.cellbench.lab.Lab;
import org.cellbench.lab.Review;
import org.cellbench.plan.CompiledPlan;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reviews a plan. */
@Component(service = Subcommand.class, property = "command=check")
@Command(description = "Show every problem of a plan, and its expected duration. Touches no instrument.")
public final class CheckCommand implements Subcommand {
    @Mixin
    private PlanOptions plan = new PlanOptions();

    @Option(names = "--bench", paramLabel = "BENCH", description = "Also check this bench, and the plan against it.")
    private Optional<Path> bench = Optional.empty();

    @Option(
            names = "--channels",
            split = ",",
            paramLabel = "NAME",
            description = "The bench's channels to check against. Default: all.")
    private List<String> channels = new ArrayList<>();

    private final Lab lab;

    @Activate
    public CheckCommand(@Reference Lab lab) {
        this.lab = lab;
    }

    @Override
    public int run(Terminal terminal) {
        Review review = lab.check(plan.order(channels, List.of(), Map.of()), bench);
        List<Map<String, Object>> problems = review.problems().stream()
                .map(problem -> Terminal.object(
                        "severity",
                        problem.severity().word(),
                        "file",
                        problem.at().file(),
                        "line",
                        problem.at().line(),
                        "message",
                        problem.message()))
                .toList();
        terminal.result(
                Terminal.object(
                        "problems", problems,
                        "duration_s", review.estimate().map(Estimate.Result::seconds),
                        "open_ended", review.estimate().map(Estimate.Result::open),
                        "cycles", review.estimate().map(Estimate.Result::cycles),
                        "in_words", review.plan().map(CompiledPlan::inWords)),
                () -> text(review));
        return review.plan().isPresent() ? DONE : BAD_INPUT;
    }

    private static String text(Review review) {
        List<String> lines = new ArrayList<>();
        review.plan().ifPresent(plan -> {
            lines.add(plan.name());
            plan.inWords().forEach(sentence -> lines.add("  " + sentence));
            lines.add("");
        });
        review.problems().forEach(problem -> lines.add(problem.toString()));
        long errors = review.problems().stream().filter(Problem::isError).count();
        lines.add(count(errors, "error") + ", " + count(review.problems().size() - errors, "warning") + "."
                + review.estimate()
                        .map(estimate -> " Expected duration: " + (estimate.open() ? "more than " : "about ")
                                + Numbers.duration(estimate.seconds()) + ", " + count(estimate.cycles(), "cycle") + ".")
                        .orElse(""));
        return String.join("\n", lines);
    }

    private static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}

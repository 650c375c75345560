package org.cellbench.lab.internal.planning;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cellbench.chemistry.Advice;
import org.cellbench.chemistry.Chemistry;
import org.cellbench.chemistry.Climate;
import org.cellbench.chemistry.Need;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Cell;
import org.cellbench.core.Location;
import org.cellbench.core.Numbers;
import org.cellbench.core.Problem;
import org.cellbench.core.Problems;
import org.cellbench.lab.Order;
import org.cellbench.lab.Planning;
import org.cellbench.plan.CheckedPlan;
import org.cellbench.plan.CompiledPlan;
import org.cellbench.plan.PlanFiles;
import org.cellbench.plan.Plans;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Turns a chemistry's advice into a plan, and a plan into a sheet. */
@Component
public final class PlanningService implements Planning {
    private static final String DRAFT = "the cell";

    private final Plans plans;

    @Activate
    public PlanningService(@Reference Plans plans) {
        this.plans = plans;
    }

    @Override
    public Plans plans() {
        return plans;
    }

    @Override
    public Recommendation advise(Map<String, String> description, Need need) {
        String cellKeys = "cell:\n" + keys(description, "  ");
        CheckedPlan checked = plans.check(PlanFiles.draft(DRAFT, cellKeys + "steps: [rest: 1 s]"), Map.of());
        Cell cell = checked.compiled()
                .orElseThrow(() -> new BadInputException(
                        checked.problems().stream().map(Problem::message).collect(Collectors.joining(" "))))
                .program()
                .cell();
        Chemistry chemistry = plans.chemistries().stream()
                .filter(each -> each.id().equals(cell.chemistry()))
                .findFirst()
                .orElseThrow();
        Advice advice = chemistry
                .advise(cell, need)
                .orElseThrow(() -> new BadInputException(
                        "The " + chemistry.title() + " plugin gives no advice. See `cellbench methods`."));
        List<String> reasons = new ArrayList<>(advice.reasons());
        if (advice.seconds() > need.seconds() * 1.2 && !need.use().isKeptFull()) {
            reasons.add("No safe method fills this cell in " + Numbers.duration(need.seconds())
                    + "; this one takes about " + Numbers.duration(advice.seconds()) + ".");
        }
        String plan = "# " + String.join("\n# ", reasons).replaceAll("[\\p{Cc}&&[^\\n]]", " ") + "\nplan: "
                + chemistry.title() + " charge by " + advice.method() + "\n" + cellKeys
                + "simulation: {ambient: " + Numbers.brief(need.celsius())
                + " degC}\nrecord: {every: 30 s, voltage: 5 mV/cell}\nsteps:\n"
                + "  - discharge: 0.2C\n  - rest: 10 min\n  - method: " + advice.method() + "\n"
                + keys(advice.arguments(), "    ")
                + "  - rest: 1 h\n  - discharge: 0.2C\n";
        return new Recommendation(cell, advice, reasons, advice.allowed() ? Optional.of(plan) : Optional.empty());
    }

    private static String keys(Map<String, String> values, String indent) {
        return values.entrySet().stream()
                .map(entry -> indent + entry.getKey() + ": " + scalar(entry.getValue()) + "\n")
                .collect(Collectors.joining());
    }

    private static String scalar(String text) {
        return text.matches("\\w[\\w ./%-]*")
                ? text
                : "'" + text.replace("'", "''").replaceAll("\\p{Cc}", " ") + "'";
    }

    @Override
    public List<SheetLine> sheet(Order order, String sensor, Problems problems) {
        CheckedPlan checked = plans.check(order.plan(), order.parameters());
        CompiledPlan plan = checked.orElseThrow();
        problems.addAll(checked.problems());
        if (plan.methods().isEmpty()) {
            throw new BadInputException(
                    new Location(order.plan().plan(), 0),
                    "The sheet describes a charge method, and the plan has none. Add a `method` step.");
        }
        Optional<Climate> climate = plans.chemistries().stream()
                .filter(each -> each.id().equals(plan.program().cell().chemistry()))
                .findFirst()
                .flatMap(Chemistry::climate);
        return new Sheet(plan, plan.methods().get(0), climate, sensor).lines();
    }

    @Override
    public void save(String plan, Path file) {
        try {
            Files.writeString(file, plan, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new BadInputException(
                    Location.of(file),
                    "The file is there already, and is left as it is. Give another name with --out.");
        } catch (IOException e) {
            throw new BadInputException(
                    Location.of(file), "The file cannot be written. Check its folder and the permissions.");
        }
    }
}

package org.cellbench.cli.internal;

import java.util.List;
import java.util.Optional;
import org.cellbench.analysis.curve.SelfDischarge;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.core.Numbers;
import org.cellbench.core.Quantity;
import org.cellbench.lab.Studies;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints what each long rest did. */
@Component(service = Subcommand.class, property = "command=self-discharge")
@Command(description = "Show the voltage decay and the capacity lost in each long rest.")
public final class SelfDischargeCommand implements Subcommand {
    @Mixin
    private SourceOptions source = new SourceOptions();

    @Option(names = "--min-rest", paramLabel = "TIME", description = "The shortest rest that counts. Default: 12h.")
    private Optional<String> minRest = Optional.empty();

    private final Studies studies;

    @Activate
    public SelfDischargeCommand(@Reference Studies studies) {
        this.studies = studies;
    }

    @Override
    public int run(Terminal terminal) {
        double shortest =
                minRest.map(text -> Quantity.parse(text, Dimension.TIME)).orElse(SelfDischarge.USUAL_SHORTEST_SECONDS);
        if (shortest <= 0) {
            throw new BadInputException("--min-rest must be above zero.");
        }
        List<SelfDischarge> rests =
                source.ask(terminal, (from, problems) -> studies.selfDischarge(from, shortest, problems));
        terminal.result(
                columns().json(rests),
                () -> rests.isEmpty()
                        ? "No rest lasted " + Numbers.duration(shortest) + ". Lower --min-rest to see shorter ones."
                        : columns().text(rests));
        return DONE;
    }

    private static Columns<SelfDischarge> columns() {
        return new Columns<SelfDischarge>()
                .count("cycle", "Cycle", SelfDischarge::cycle)
                .field("start_s", SelfDischarge::startSeconds)
                .number("duration_s", "Rest", SelfDischarge::seconds, Numbers::duration)
                .number("temperature_c", "degC", SelfDischarge::celsius, Figures.decimals(1))
                .number("start_voltage_v", "From V", SelfDischarge::startVolts, Figures.decimals(4))
                .number("end_voltage_v", "To V", SelfDischarge::endVolts, Figures.decimals(4))
                .number("slope_v_per_day", "mV/day", SelfDischarge::voltsPerDay, Figures::milli)
                .number("before_ah", "Before Ah", SelfDischarge::beforeAh, Numbers::brief)
                .number("retained_ah", "After Ah", SelfDischarge::retainedAh, Numbers::brief)
                .field("recovered_ah", SelfDischarge::recoveredAh)
                .field("lost_ah", SelfDischarge::lostAh)
                .number("retention", "Retained %", SelfDischarge::retention, Figures::percent)
                .number("recovery", "Recovered %", SelfDischarge::recovery, Figures::percent)
                .number("loss_per_day", "%/day", SelfDischarge::lossPerDay, Figures::percent)
                .number("current_a", "mA", SelfDischarge::amps, Figures::milli);
    }
}

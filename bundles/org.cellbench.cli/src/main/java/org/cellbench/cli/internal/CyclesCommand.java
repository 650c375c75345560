package org.cellbench.cli.internal;

import java.util.List;
import java.util.function.Function;
import org.cellbench.analysis.Cycle;
import org.cellbench.lab.Archive;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints a row for each cycle. */
@Component(service = Subcommand.class, property = "command=cycles")
@Command(description = "Show each cycle's charge, energy, efficiency and retention.")
public final class CyclesCommand implements Subcommand {
    @Mixin
    private SourceOptions source = new SourceOptions();

    private final Archive archive;

    @Activate
    public CyclesCommand(@Reference Archive archive) {
        this.archive = archive;
    }

    @Override
    public int run(Terminal terminal) {
        List<Cycle> cycles = source.ask(terminal, archive::cycles);
        terminal.result(details(columns(cycles)), cycles);
        return DONE;
    }

    private static Columns<Cycle> columns(List<Cycle> cycles) {
        Function<Double, String> ah = Figures.toFit(
                cycles, c -> Math.max(c.totals().chargeAh(), c.totals().dischargeAh()));
        Function<Double, String> wh = Figures.toFit(
                cycles, c -> Math.max(c.totals().chargeWh(), c.totals().dischargeWh()));
        return new Columns<Cycle>()
                .count("cycle", "Cycle", Cycle::number)
                .number("charge_ah", "In Ah", cycle -> cycle.totals().chargeAh(), ah)
                .number("discharge_ah", "Out Ah", cycle -> cycle.totals().dischargeAh(), ah)
                .number("charge_wh", "In Wh", cycle -> cycle.totals().chargeWh(), wh)
                .number("discharge_wh", "Out Wh", cycle -> cycle.totals().dischargeWh(), wh)
                .number("coulombic_efficiency", "Ah %", Cycle::coulombicEfficiency, Figures::percent)
                .number("energy_efficiency", "Wh %", Cycle::energyEfficiency, Figures::percent)
                .number("retention_of_first", "Of first %", Cycle::retentionOfFirst, Figures::percent)
                .number("retention_of_rated", "Of rated %", Cycle::retentionOfRated, Figures::percent)
                .number("temperature_rise_k", "Rise K", Cycle::temperatureRise, Figures.decimals(1))
                .number("resistance_ohm", "mohm", cycle -> cycle.resistance().ohms(), Figures::milli)
                .field("charge_end_reason", Cycle::chargeEndReason)
                .shown("Charge end", cycle -> cycle.chargeEndReason().replace("not-recorded", ""))
                .shown(
                        "Note",
                        cycle -> ((cycle.hasCheckUp() ? "check-up " : "") + (cycle.complete() ? "" : "incomplete"))
                                .strip());
    }

    private static Columns<Cycle> details(Columns<Cycle> columns) {
        return columns.field("discharge_end_reason", Cycle::dischargeEndReason)
                .field("complete", Cycle::complete)
                .field("start_s", Cycle::startSeconds)
                .field("duration_s", Cycle::seconds)
                .field("mean_charge_voltage_v", Cycle::meanChargeVolts)
                .field("mean_discharge_voltage_v", Cycle::meanDischargeVolts)
                .field("end_charge_voltage_v", Cycle::endChargeVolts)
                .field("end_discharge_voltage_v", Cycle::endDischargeVolts)
                .field("max_temperature_c", Cycle::maxCelsius)
                .field("resistance_method", cycle -> cycle.resistance().method().word())
                .field("check_up", Cycle::hasCheckUp)
                .field("check_up_charge_ah", cycle -> cycle.checkUp().chargeAh())
                .field("check_up_discharge_ah", cycle -> cycle.checkUp().dischargeAh())
                .field("check_up_charge_wh", cycle -> cycle.checkUp().chargeWh())
                .field("check_up_discharge_wh", cycle -> cycle.checkUp().dischargeWh())
                .field("ageing_charge_ah", cycle -> cycle.ageing().chargeAh())
                .field("ageing_discharge_ah", cycle -> cycle.ageing().dischargeAh());
    }
}

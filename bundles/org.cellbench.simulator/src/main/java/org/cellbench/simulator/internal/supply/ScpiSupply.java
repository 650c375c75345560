package org.cellbench.simulator.internal.supply;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.cellbench.simulator.internal.device.Meter;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.scpi.Call;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.ScpiDevice;
import org.cellbench.simulator.internal.scpi.ScpiError;
import org.cellbench.simulator.internal.scpi.Setting;

/** The commands that most SCPI supplies share. A model adds the groups that it has. */
abstract class ScpiSupply extends ScpiDevice {
    static final String LEVEL = "[:LEVel][:IMMediate][:AMPLitude]";
    static final String SUMMARY = "STATus:QUEStionable:INSTrument:ISUMmary#";

    private final List<Output> outputs = new ArrayList<>();
    private final Meter voltmeter;
    private final Meter ammeter;
    private int selected;

    ScpiSupply(Nameplate nameplate, Meter voltmeter, Meter ammeter) {
        super(nameplate);
        this.voltmeter = voltmeter;
        this.ammeter = ammeter;
        settings.onReset(() -> selected = 0);
    }

    /** The outputs that a command is for. */
    List<Output> addressed(Call call) {
        return List.of(selected());
    }

    /** The outputs that a measurement is of. */
    List<Output> measured(Call call) {
        return addressed(call);
    }

    /** How long one measurement takes on the real one. */
    double measuringSeconds() {
        return 0.02;
    }

    @Override
    public final List<Output> terminals() {
        return outputs;
    }

    final Output add(Rating rating, Notation volts, Notation amps, Output.Trait... traits) {
        Output output = new Output(settings, rating, volts, amps, Set.of(traits));
        outputs.add(output);
        return output;
    }

    final Output selected() {
        return outputs.get(selected);
    }

    final void select(Output output) {
        selected = outputs.indexOf(output);
    }

    /** The output that the header's suffix names, else the selected one. */
    final Output bySuffix(Call call) {
        int number = call.suffix().orElse(selected + 1);
        if (number < 1 || number > outputs.size()) {
            throw ScpiError.suffixOutOfRange();
        }
        return outputs.get(number - 1);
    }

    /** The output that the next parameter names, if it is one of these names. */
    final Optional<Output> byName(Call call, List<String> names) {
        return call.takesOneOf(names).stream().mapToObj(outputs::get).findFirst();
    }

    final Optional<List<Output>> byList(Call call) {
        return call.channels(number -> number >= 1 && number <= outputs.size())
                .map(numbers ->
                        numbers.stream().map(number -> outputs.get(number - 1)).toList());
    }

    final void setting(String notation, Function<Output, Setting> setting) {
        commands.setting(notation, this::addressed, setting);
    }

    final void flagQuery(String notation, Predicate<Output> flag) {
        commands.query(notation, this::addressed, output -> Flag.digit(flag.test(output)));
    }

    final void action(String notation, Consumer<Output> action) {
        commands.action(notation, this::addressed, action);
    }

    final String readVolts(Output output) {
        spend(measuringSeconds());
        return read(voltmeter, output.volts());
    }

    final String readAmps(Output output) {
        spend(measuringSeconds());
        return read(ammeter, output.amps());
    }

    final String readWatts(Output output) {
        spend(measuringSeconds());
        return read(voltmeter, output.volts() * output.amps());
    }

    final void addLevelsAndMeters() {
        setting("[SOURce:]VOLTage" + LEVEL, output -> output.setVolts);
        setting("[SOURce:]CURRent" + LEVEL, output -> output.setAmps);
        setting("OUTPut[:STATe]", Output::state);
        commands.query("MEASure[:SCALar][:VOLTage][:DC]", this::measured, this::readVolts);
        commands.query("MEASure[:SCALar]:CURRent[:DC]", this::measured, this::readAmps);
        commands.accept("SYSTem:BEEPer[:IMMediate]");
    }

    final void addSelection(List<String> names, IntFunction<String> answer) {
        commands.setting(
                "INSTrument[:SELect]",
                Setting.of(
                        call -> {
                            Output output = byName(call, names).orElseThrow(ScpiError::illegalValue);
                            return () -> select(output);
                        },
                        call -> answer.apply(selected)));
        commands.setting(
                "INSTrument:NSELect",
                Setting.of(
                        call -> {
                            int number = call.integer(1, outputs.size());
                            return () -> selected = number - 1;
                        },
                        call -> String.valueOf(selected + 1)));
    }

    final void addOverVoltageProtection() {
        setting("[SOURce:]VOLTage:PROTection[:LEVel]", output -> output.ovpVolts);
        flagQuery("[SOURce:]VOLTage:PROTection:TRIPped", Output::hasOverVoltage);
        action("[SOURce:]VOLTage:PROTection:CLEar", Output::clearOverVoltage);
    }

    /** APPLy, which selects an output by one of the names and sets its voltage and current. */
    final void addApply(List<String> names, Function<Output, String> answer) {
        commands.command("APPLy", call -> {
            Output output = byName(call, names).orElseGet(this::selected);
            double volts = call.hasNext() ? output.setVolts.take(call) : output.setVolts.get();
            double amps = call.hasNext() ? output.setAmps.take(call) : output.setAmps.get();
            call.end();
            select(output);
            output.setVolts.set(volts);
            output.setAmps.set(amps);
        });
        commands.query("APPLy", call -> answer.apply(byName(call, names).orElseGet(this::selected)));
    }

    /** Bit 0 is constant current and bit 1 constant voltage. */
    static int regulation(Output output) {
        return Flag.bit(0, output.isInCurrentLimit()) | Flag.bit(1, output.isInVoltageLimit());
    }

    static String levels(Output output) {
        return output.setVolts.show() + "," + output.setAmps.show();
    }
}

package org.cellbench.simulator.internal.supply;

import java.util.List;
import java.util.Optional;
import org.cellbench.simulator.internal.device.Framing;
import org.cellbench.simulator.internal.device.Medium;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.scpi.Call;
import org.cellbench.simulator.internal.scpi.Choice;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.ScpiError;
import org.cellbench.simulator.internal.scpi.Setting;

/** An HP E3631A or an Agilent E3644A: slow, with one switch for all outputs and a remote mode on RS-232. */
public final class KeysightE3600 extends KeysightSupply {
    private static final List<String> NAMES = List.of("P6V", "P25V", "N25V");
    private static final int INPUT_BUFFER = 100;

    private final boolean triple;

    private KeysightE3600(Nameplate nameplate, boolean triple) {
        super(nameplate, 0.0005, 0.0005);
        this.triple = triple;
        addRemoteMode(true);
        if (triple) {
            addThreeOutputs();
        } else {
            addOneOutputWithTwoRanges();
        }
    }

    public static KeysightE3600 e3631a(Nameplate nameplate) {
        return new KeysightE3600(nameplate, true);
    }

    public static KeysightE3600 e3644a(Nameplate nameplate) {
        return new KeysightE3600(nameplate, false);
    }

    private void addThreeOutputs() {
        add(new Rating(6.18, 0, 5.15, 0.0005, 0.0005), NR3, NR3);
        add(new Rating(25.75, 0, 1.03, 0.0015, 0.0001), NR3, NR3);
        add(new Rating(-25.75, 0, 1.03, 0.0015, 0.0001), NR3, NR3);
        addSelection(NAMES, NAMES::get);
        addApply(NAMES, KeysightSupply::quotedLevels);
        commands.setting("OUTPut[:STATe]", call -> terminals(), Output::state);
        commands.query("OUTPut[:STATe]", call -> Flag.digit(selected().isOn()));
        commands.setting("OUTPut:TRACk[:STATe]", settings.flag(false));
        addRegister(SUMMARY, call -> regulation(bySuffix(call)));
        addRegister("STATus:QUEStionable", call -> Flag.bit(4, selected().hasOverheated()));
    }

    private void addOneOutputWithTwoRanges() {
        Output output = add(
                Rating.of(20.6, 8.24),
                NR3,
                NR3,
                Output.Trait.OVP_ARMED,
                Output.Trait.CROWBAR,
                Output.Trait.TRIP_KEEPS_STATE);
        Choice range = settings.choice("P8V", "P20V", "LOW", "HIGH");
        Runnable clip = () -> {
            boolean low = range.is("P8V") || range.is("LOW");
            range.set(low ? "P8V" : "P20V");
            output.setVolts.limitTo(low ? 8.24 : 20.6);
            output.setAmps.limitTo(low ? 8.24 : 4.12);
        };
        clip.run();
        settings.onReset(clip);
        commands.setting("[SOURce:]VOLTage:RANGe", range.then(clip));
        addApply(List.of(), KeysightSupply::quotedLevels);
        addOverVoltageProtection();
        setting(
                "[SOURce:]VOLTage:PROTection[:LEVel]",
                each -> Setting.of(call -> overVolts(each, call), each.ovpVolts::show));
        setting("[SOURce:]VOLTage:PROTection:STATe", each -> each.ovpArmed);
        addRegister(
                "STATus:QUEStionable",
                call -> regulation(output)
                        | Flag.bit(4, output.hasOverheated())
                        | Flag.bit(9, output.hasOverVoltage()));
    }

    /** The protection's lowest level is 1 V. */
    private static Runnable overVolts(Output output, Call call) {
        double volts = call.takes("MINimum") ? 1 : output.ovpVolts.take(call);
        if (volts < 1) {
            throw ScpiError.outOfRange();
        }
        return () -> output.ovpVolts.set(volts);
    }

    @Override
    List<Output> measured(Call call) {
        return List.of(byName(call, triple ? NAMES : List.of()).orElseGet(this::selected));
    }

    @Override
    double measuringSeconds() {
        return 0.1;
    }

    @Override
    protected double handlingSeconds() {
        return 0.05;
    }

    @Override
    public boolean hasOneSwitch() {
        return true;
    }

    @Override
    protected Optional<String> execute(String message, Medium medium) {
        if (medium == Medium.SERIAL && message.length() > INPUT_BUFFER) {
            refuse(message, new ScpiError(521, "Input buffer overflow"));
            return Optional.empty();
        }
        return super.execute(message, medium);
    }

    @Override
    protected boolean needsRemote(Medium medium) {
        return medium == Medium.SERIAL;
    }

    @Override
    public Framing framing(Medium medium) {
        return medium == Medium.SERIAL ? Framing.LF_IN_CRLF_OUT : Framing.LF;
    }

    @Override
    protected String identity() {
        return (triple ? "HEWLETT-PACKARD,E3631A,0," : "Agilent Technologies,E3644A,0,")
                + firmware("2.1-5.0-1.0", "1.4-5.0-1.0");
    }

    @Override
    public boolean takesCtrlC() {
        return true;
    }
}

package org.cellbench.simulator.internal.supply;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.cellbench.simulator.internal.device.Framing;
import org.cellbench.simulator.internal.device.Medium;
import org.cellbench.simulator.internal.device.Meter;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.scpi.Call;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.ScpiError;
import org.cellbench.simulator.internal.scpi.Setting;

/** A Rigol DP832 with the high-resolution option. */
public final class RigolDp832 extends ScpiSupply {
    private static final List<String> NAMES = List.of("CH1", "CH2", "CH3");
    private static final List<String> RATINGS = List.of("CH1:30V/3A", "CH2:30V/3A", "CH3:5V/3A");
    private static final Meter METER = new Meter(0.0001, 0.0001, Notation.fixed(4));

    public RigolDp832(Nameplate nameplate) {
        super(nameplate, METER, METER);
        settings.answerInWords();
        for (double volts : new double[] {32, 32, 5.3}) {
            Output output = add(Rating.of(volts, 3.2), Notation.fixed(3), Notation.fixed(3));
            Runnable threeAmps = () -> output.setAmps.set(3);
            threeAmps.run();
            settings.onReset(threeAmps);
        }
        addSelection(NAMES, RATINGS::get);
        addApply(NAMES, output -> RATINGS.get(terminals().indexOf(output)) + "," + levels(output));
        addSource();
        addOutput();
        commands.query("MEASure[:VOLTage][:DC]", this::addressed, this::readVolts);
        commands.query("MEASure:CURRent[:DC]", this::addressed, this::readAmps);
        commands.query("MEASure:POWEr[:DC]", this::addressed, this::readWatts);
        commands.query("MEASure:ALL[:DC]", this::addressed, this::readAll);
        addRegister(SUMMARY, call -> summary(bySuffix(call)));
        addRegister(
                "STATus:QUEStionable", call -> Flag.bit(4, terminals().stream().anyMatch(Output::hasOverheated)));
        new RigolTimer(settings, terminals()).addTo(commands, call -> List.of(selected()));
        addRemoteMode(false);
        addDisplay();
        commands.setting("SYSTem:BEEPer[:STATe]", settings.flag(true));
        commands.setting("SYSTem:OTP", settings.flag(true));
        commands.setting("SYSTem:LOCK", settings.flag(false));
        commands.command("SYSTem:RWLock[:STATe]", Call::bool);
        commands.accept("SYSTem:BEEPer:IMMediate");
        commands.query("*OPT", call -> "DP8-ACCURACY,0,0,DP8-LAN,DP8-RS232,0");
    }

    private void addSource() {
        Function<Call, List<Output>> numbered = call -> List.of(bySuffix(call));
        commands.setting("[SOURce#:]VOLTage" + LEVEL, numbered, output -> output.setVolts);
        commands.setting("[SOURce#:]CURRent" + LEVEL, numbered, output -> output.setAmps);
        commands.setting("[SOURce#:]VOLTage:PROTection[:LEVel]", numbered, output -> output.ovpVolts);
        commands.setting("[SOURce#:]CURRent:PROTection[:LEVel]", numbered, output -> output.ocpAmps);
        commands.setting("[SOURce#:]VOLTage:PROTection:STATe", numbered, output -> output.ovpArmed);
        commands.setting("[SOURce#:]CURRent:PROTection:STATe", numbered, output -> output.ocpArmed);
        commands.query("[SOURce#:]VOLTage:PROTection:TRIPped", numbered, output -> yes(output.hasOverVoltage()));
        commands.query("[SOURce#:]CURRent:PROTection:TRIPped", numbered, output -> yes(output.hasOverCurrent()));
        // Unlike OUTPut:OVP:CLEAR, these turn a tripped output on again.
        commands.action("[SOURce#:]{VOLTage|CURRent}:PROTection:CLEar", numbered, output -> {
            output.selected.set(output.isOn() || output.hasOverVoltage() || output.hasOverCurrent());
            output.clearTrips();
        });
    }

    private void addOutput() {
        setting("OUTPut[:STATe]", Output::state);
        setting("OUTPut:OVP[:STATe]", output -> output.ovpArmed);
        setting("OUTPut:OCP[:STATe]", output -> output.ocpArmed);
        setting("OUTPut:OVP:VALue", output -> output.ovpVolts);
        setting("OUTPut:OCP:VALue", output -> output.ocpAmps);
        action("OUTPut:OVP:CLEAR", Output::clearOverVoltage);
        action("OUTPut:OCP:CLEAR", Output::clearOverCurrent);
        commands.query("OUTPut:OVP:{QUES|ALAR}", this::addressed, output -> yes(output.hasOverVoltage()));
        commands.query("OUTPut:OCP:{QUES|ALAR}", this::addressed, output -> yes(output.hasOverCurrent()));
        commands.query(
                "OUTPut:{CVCC|MODE}",
                this::addressed,
                output -> output.isInCurrentLimit() ? "CC" : output.isOn() && !output.isInVoltageLimit() ? "UR" : "CV");
        setting(
                "OUTPut:SENSe",
                output -> Setting.of(
                        call -> {
                            throw ScpiError.conflict();
                        },
                        call -> "NONE"));
        Map<Output, Flag> tracking = new HashMap<>();
        terminals().forEach(output -> tracking.put(output, settings.flag(false)));
        setting("OUTPut:TRACk", output -> Objects.requireNonNull(tracking.get(output)));
    }

    @Override
    List<Output> addressed(Call call) {
        return List.of(byName(call, NAMES).orElseGet(this::selected));
    }

    private String readAll(Output output) {
        return readVolts(output) + "," + read(METER, output.amps()) + ","
                + Notation.fixed(3).write(output.volts() * output.amps());
    }

    private static int summary(Output output) {
        return regulation(output) | Flag.bit(2, output.hasOverVoltage()) | Flag.bit(3, output.hasOverCurrent());
    }

    private static String yes(boolean flag) {
        return flag ? "YES" : "NO";
    }

    @Override
    protected String identity() {
        return "RIGOL TECHNOLOGIES,DP832," + serial("DP8C000") + ",00.01.16";
    }

    @Override
    protected String errorText(int code, String text) {
        return super.errorText(code, code == -113 ? text + "; keyword cannot be found" : text);
    }

    @Override
    public Framing framing(Medium medium) {
        return medium == Medium.SERIAL ? Framing.CRLF_IN_LF_OUT : Framing.LF;
    }
}

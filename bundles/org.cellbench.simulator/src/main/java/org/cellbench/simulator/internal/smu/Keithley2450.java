package org.cellbench.simulator.internal.smu;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.scpi.Call;
import org.cellbench.simulator.internal.scpi.Choice;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.Mnemonics;

/** A Keithley 2450 in its own SCPI language. */
public final class Keithley2450 extends SourceMeter {
    private final Choice function = settings.choice(AMPS, VOLTS, "RESistance");
    private final Flag readsVoltsBack = settings.flag(true);
    private final Flag readsAmpsBack = settings.flag(true);
    private final Flag voltsOnFourWires = settings.flag(false);
    private final Flag ampsOnFourWires = settings.flag(false);

    public Keithley2450(Nameplate nameplate) {
        super(nameplate, Notation.printf("%.6E"), 0.1);
        commands.setting("*LANG", settings.choice("SCPI", "TSP", "SCPI2400"));
        commands.setting(SOURCE + "VOLTage:ILIMit[:LEVel]", unit.limitAmps);
        commands.setting(SOURCE + "CURRent:VLIMit[:LEVel]", unit.limitVolts);
        commands.query(
                SOURCE + "VOLTage:ILIMit[:LEVel]:TRIPped", call -> Flag.digit(unit.sourcesVolts() && unit.isAtLimit()));
        commands.query(
                SOURCE + "CURRent:VLIMit[:LEVel]:TRIPped",
                call -> Flag.digit(!unit.sourcesVolts() && unit.isAtLimit()));
        commands.setting(SOURCE + "VOLTage:READ:BACK", readsVoltsBack);
        commands.setting(SOURCE + "CURRent:READ:BACK", readsAmpsBack);
        commands.setting(
                SOURCE + "VOLTage:PROTection[:LEVel]",
                settings.choice(
                        "NONE", "PROT2", "PROT5", "PROT10", "PROT20", "PROT40", "PROT60", "PROT80", "PROT100",
                        "PROT120", "PROT140", "PROT160", "PROT180"));
        commands.setting(SOURCE + "{VOLTage|CURRent}:DELay", settings.level("S", 0, 10_000, 0, notation));
        commands.setting(SOURCE + "{VOLTage|CURRent}:DELay:AUTO", settings.flag(true));
        commands.setting("OUTPut[1]:VOLTage:SMODe", unit.offAsVoltageSource);
        commands.setting("OUTPut[1]:CURRent:SMODe", unit.offAsCurrentSource);
        commands.setting(SENSE + "FUNCtion[:ON]", function.quoted());
        commands.setting(SENSE + VOLTS + ":RSENse", switchingOff(voltsOnFourWires));
        commands.setting(SENSE + AMPS + ":RSENse", switchingOff(ampsOnFourWires));
        commands.setting(SENSE + "{" + VOLTS + "|" + AMPS + "}:AZERo[:STATe]", settings.flag(true));
        commands.setting(SENSE + "{" + VOLTS + "|" + AMPS + "}:AVERage[:STATe]", settings.flag(false));
        commands.setting(SENSE + "COUNt", settings.count(1, 300_000, 1));
        commands.command("TRACe:CLEar", Keithley2450::takeBuffer);
        commands.query("{READ|MEASure|FETCh}", this::reading);
        for (String quantity : List.of(VOLTS, AMPS, "RESistance")) {
            commands.query("MEASure:" + quantity, call -> {
                function.set(Mnemonics.shortForm(quantity));
                return reading(call);
            });
        }
    }

    /** Each measuring function has its own choice of two or four wires. */
    @Override
    protected void afterCommand() {
        unit.fourWire.set((function.is("VOLT:DC") ? voltsOnFourWires : ampsOnFourWires).isOn());
    }

    private static void takeBuffer(Call call) {
        if (call.hasNext()) {
            call.quotedWord("DEFBUFFER1", "DEFBUFFER2");
        }
    }

    private String reading(Call call) {
        takeBuffer(call);
        List<String> elements = new ArrayList<>();
        while (call.hasNext()) {
            elements.add(call.word("READing", "SOURce", "RELative", "STATus", "SOURSTATus"));
        }
        return elements.isEmpty()
                ? element("READ")
                : elements.stream().map(this::element).collect(Collectors.joining(","));
    }

    private String element(String name) {
        return switch (name) {
            case "READ" ->
                function.is("RES")
                        ? notation.write(unit.amps() == 0 ? Notation.OVERLOAD : unit.volts() / unit.amps())
                        : function.is("VOLT:DC") ? readVolts() : readAmps();
            case "SOUR" ->
                unit.sourcesVolts()
                        ? (readsVoltsBack.isOn() ? readVolts() : unit.setVolts.show())
                        : (readsAmpsBack.isOn() ? readAmps() : unit.setAmps.show());
            case "REL" -> Notation.fixed(6).write(now());
            case "STAT" -> "8";
            default ->
                String.valueOf(Flag.bit(3, true)
                        | Flag.bit(5, unit.isAtLimit())
                        | Flag.bit(6, unit.fourWire.isOn())
                        | Flag.bit(7, unit.isOn()));
        };
    }

    @Override
    protected String identity() {
        return "KEITHLEY INSTRUMENTS,MODEL 2450," + serial("04") + ",1.7.12b";
    }

    @Override
    protected String errorText(int code, String text) {
        return super.errorText(code, text + (code == 0 ? ";0;0 0" : ";1;2026/01/01 00:00:00.000"));
    }
}

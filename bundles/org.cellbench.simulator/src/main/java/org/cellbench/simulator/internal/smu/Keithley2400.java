package org.cellbench.simulator.internal.smu;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellbench.simulator.internal.device.Framing;
import org.cellbench.simulator.internal.device.Medium;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.Mnemonics;
import org.cellbench.simulator.internal.scpi.ScpiError;

/** A Keithley 2400. */
public final class Keithley2400 extends SourceMeter {
    private static final String NOT_MEASURED = "+9.910000E+37";
    private static final String[] FUNCTIONS = {VOLTS, AMPS, "RESistance"};
    private static final List<String> ALL_FUNCTIONS = List.of("VOLT:DC", "CURR:DC", "RES");
    private static final List<String> ALL_ELEMENTS = List.of("VOLT", "CURR", "RES", "TIME", "STAT");

    private final Set<String> functions = new LinkedHashSet<>();
    private final Set<String> elements = new HashSet<>();
    private final Flag concurrent = settings.flag(true);
    private final Flag autoOff = settings.flag(false);
    private Optional<String> latest = Optional.empty();

    public Keithley2400(Nameplate nameplate) {
        super(nameplate, Notation.exponent(6), 0.005);
        settings.onReset(this::resetReadings);
        resetReadings();
        commands.setting(SENSE + VOLTS + ":PROTection[:LEVel]", unit.limitVolts);
        commands.setting(SENSE + AMPS + ":PROTection[:LEVel]", unit.limitAmps);
        commands.query(
                SENSE + VOLTS + ":PROTection:TRIPped", call -> Flag.digit(!unit.sourcesVolts() && unit.isAtLimit()));
        commands.query(
                SENSE + AMPS + ":PROTection:TRIPped", call -> Flag.digit(unit.sourcesVolts() && unit.isAtLimit()));
        commands.setting(
                "OUTPut[1]:SMODe",
                unit.offAsVoltageSource.then(() -> unit.offAsCurrentSource.set(unit.offAsVoltageSource.get())));
        commands.setting("SYSTem:RSENse", switchingOff(unit.fourWire));
        commands.setting(SOURCE + "CLEar:AUTO", autoOff);
        commands.setting(SOURCE + "VOLTage:PROTection[:LIMit]", settings.level("V", 0, 210, 210, notation));
        commands.setting(SOURCE + "VOLTage:MODE", settings.choice("FIXed"));
        commands.setting(SOURCE + "CURRent:MODE", settings.choice("FIXed"));
        commands.setting(SOURCE + "DELay", settings.level("S", 0, 9999, 0, notation));
        commands.setting(SOURCE + "DELay:AUTO", settings.flag(true));
        commands.setting(SENSE + "RESistance:MODE", settings.choice("MANual", "AUTO"));
        commands.setting(SENSE + "AVERage[:STATe]", settings.flag(false));
        commands.setting("SYSTem:AZERo[:STATe]", settings.flag(true));
        commands.setting("SYSTem:BEEPer:STATe", settings.flag(true));
        commands.setting("DISPlay:ENABle", settings.flag(true));
        commands.setting("{TRIGger|ARM}[:SEQuence]:COUNt", settings.count(1, 1, 1));
        commands.setting("FORMat[:DATA]", settings.choice("ASCii"));
        commands.action("STATus:QUEue:CLEar", this::clearErrors);
        commands.query("STATus:QUEue[:NEXT]", call -> nextError());
        addRemoteMode(false);
        addFunctions();
        addReadings();
    }

    private void resetReadings() {
        functions.clear();
        functions.add("CURR:DC");
        elements.addAll(ALL_ELEMENTS);
        latest = Optional.empty();
    }

    private void addFunctions() {
        commands.setting(SENSE + "FUNCtion:CONCurrent", concurrent.then(() -> {
            if (!concurrent.isOn()) {
                functions.clear();
                functions.add("VOLT:DC");
            }
        }));
        commands.command(SENSE + "FUNCtion[:ON]", call -> {
            do {
                enable(call.quotedWord(FUNCTIONS));
            } while (call.hasNext());
        });
        commands.command(SENSE + "FUNCtion:OFF", call -> {
            do {
                functions.remove(call.quotedWord(FUNCTIONS));
            } while (call.hasNext());
        });
        commands.action(SENSE + "FUNCtion[:ON]:ALL", () -> ALL_FUNCTIONS.forEach(this::enable));
        commands.action(SENSE + "FUNCtion:OFF:ALL", functions::clear);
        commands.query(
                SENSE + "FUNCtion[:ON]",
                call -> ALL_FUNCTIONS.stream()
                        .filter(functions::contains)
                        .collect(Collectors.joining("\",\"", "\"", "\"")));
    }

    private void enable(String function) {
        if (!concurrent.isOn()) {
            functions.clear();
        }
        functions.add(function);
    }

    private void addReadings() {
        commands.command("FORMat:ELEMents[:SENSe#]", call -> {
            List<String> chosen = new ArrayList<>();
            do {
                chosen.add(call.word("VOLTage", "CURRent", "RESistance", "TIME", "STATus"));
            } while (call.hasNext());
            elements.clear();
            elements.addAll(chosen);
        });
        commands.query("FORMat:ELEMents[:SENSe#]", call -> chosenElements().collect(Collectors.joining(",")));
        commands.query("READ", call -> trigger());
        commands.action("INITiate[:IMMediate]", this::trigger);
        commands.query("FETCh", call -> latest.orElseThrow(ScpiError::stale));
        // The trap in MEASure: it turns the output on.
        commands.query("MEASure", call -> switchOnAndRead());
        for (String function : FUNCTIONS) {
            commands.query("MEASure:" + function, call -> {
                enable(Mnemonics.shortForm(function));
                return switchOnAndRead();
            });
        }
    }

    private Stream<String> chosenElements() {
        return ALL_ELEMENTS.stream().filter(elements::contains);
    }

    private String switchOnAndRead() {
        unit.on.set(true);
        return trigger();
    }

    private String trigger() {
        if (!unit.isOn() && !autoOff.isOn()) {
            throw new ScpiError(803, "Not permitted with OUTPUT off");
        }
        unit.on.set(true);
        settle();
        String reading = chosenElements().map(this::element).collect(Collectors.joining(","));
        unit.on.set(!autoOff.isOn());
        latest = Optional.of(reading);
        return reading;
    }

    /** A quantity that is sourced but not measured is given as it was programmed. */
    private String element(String name) {
        return switch (name) {
            case "VOLT" ->
                functions.contains("VOLT:DC") ? readVolts() : unit.sourcesVolts() ? unit.setVolts.show() : NOT_MEASURED;
            case "CURR" ->
                functions.contains("CURR:DC") ? readAmps() : unit.sourcesVolts() ? NOT_MEASURED : unit.setAmps.show();
            case "RES" ->
                functions.contains("RES") && unit.amps() != 0
                        ? notation.write(unit.volts() / unit.amps())
                        : NOT_MEASURED;
            case "TIME" -> notation.write(now());
            default ->
                notation.write(Flag.bit(2, true)
                        | Flag.bit(3, unit.isAtLimit())
                        | Flag.bit(11, functions.contains("VOLT:DC"))
                        | Flag.bit(12, functions.contains("CURR:DC"))
                        | Flag.bit(unit.sourcesVolts() ? 14 : 15, true)
                        | Flag.bit(22, unit.fourWire.isOn()));
        };
    }

    @Override
    protected String identity() {
        return "KEITHLEY INSTRUMENTS INC.,MODEL 2400," + serial("1") + ",C32   Oct  4 2010 14:20:11/A02  /S/K";
    }

    @Override
    public Framing framing(Medium medium) {
        return medium == Medium.SERIAL ? Framing.ANY_IN_CR_OUT : Framing.ANY_IN_LF_OUT;
    }

    @Override
    public boolean takesCtrlC() {
        return true;
    }
}

package org.cellbench.simulator.internal.meter;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellbench.simulator.internal.device.Framing;
import org.cellbench.simulator.internal.device.Medium;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.scpi.Choice;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.Level;
import org.cellbench.simulator.internal.scpi.Mnemonics;
import org.cellbench.simulator.internal.scpi.ScpiError;
import org.cellbench.simulator.internal.wiring.Pickup;

/** A Keithley 2700 with two 7700 cards. Without a scan it measures the closed channel with the front panel's set-up. */
public final class Keithley2700 extends ScpiScanner {
    private static final int MOST_SAMPLES = 55_000;
    private static final List<String> ALL_ELEMENTS = List.of("READ", "UNIT", "TST", "RNUM", "CHAN");

    private final MeterChannel front = new MeterChannel(settings, 0, "K", "J", "T");
    private final Flag checksOpen = settings.flag(false);
    private final Choice unit = settings.choice("C", "F", "K", "CEL", "FAR");
    private final Flag continuous = settings.flag(false);
    private final Choice scanning = settings.choice("NONE", "INTernal");
    private final Level samples = settings.count(1, MOST_SAMPLES, 1);
    private final Set<String> elements = new HashSet<>();
    private List<MeterChannel> scan = List.of();
    private List<MeterChannel> closed = List.of();
    private Optional<String> latest = Optional.empty();
    private int readingNumber;

    public Keithley2700(Nameplate nameplate) {
        super(nameplate, 2, "K", "J", "T");
        front.connect(now -> closed.isEmpty() ? Pickup.OPEN : closed.get(0).signal(now));
        settings.onReset(this::forgetScan);
        powerOn();
        String thermocouple = SENSE + "TEMPerature:TCouple";
        setting(SENSE + "TEMPerature:TRANsducer", channel -> channel.transducer);
        setting(thermocouple + "[:TYPE]", channel -> channel.type);
        setting(SENSE + "TEMPerature[:TCouple]:RJUNction:RSELect", channel -> channel.junction);
        setting(SENSE + "TEMPerature[:TCouple]:RJUNction:SIMulated", channel -> channel.junctionCelsius);
        commands.setting(thermocouple + ":ODETect", checksOpen);
        commands.setting("UNIT:TEMPerature", unit.then(() -> unit.set(unit.get().substring(0, 1))));
        commands.setting("INITiate:CONTinuous", continuous);
        commands.setting("TRIGger[:SEQuence]:COUNt", settings.count(1, 1, 1));
        commands.setting("TRIGger[:SEQuence]:DELay", settings.level("S", 0, 999_999, 0, NR3));
        commands.setting("SAMPle:COUNt", samples);
        commands.setting("SYSTem:AZERo[:STATe]", settings.flag(true));
        commands.setting("SYSTem:BEEPer[:STATe]", settings.flag(true));
        commands.setting("DISPlay:ENABle", settings.flag(true));
        commands.setting("DISPlay[:WINDow]:TEXT:STATe", settings.flag(false));
        commands.setting("FORMat[:DATA]", settings.choice("ASCii"));
        commands.action("{SYSTem|STATus:QUEue}:CLEar", this::clearErrors);
        commands.query("*OPT", call -> "7700,7700");
        commands.accept("TRACe:CLEar");
        addRemoteMode(false);
        addRouting();
        addReadings();
    }

    private void forgetScan() {
        scan = List.of();
        closed = List.of();
        latest = Optional.empty();
        elements.clear();
        elements.addAll(List.of("READ", "UNIT", "TST", "RNUM"));
    }

    private void addRouting() {
        commands.command("ROUTe:SCAN[:INTernal]", call -> {
            List<MeterChannel> channels = listed(call).orElseThrow(ScpiError::missingParameter);
            if (channels.size() < 2) {
                throw ScpiError.conflict();
            }
            scan = channels;
        });
        commands.query("ROUTe:SCAN[:INTernal]", call -> list(scan));
        commands.setting("ROUTe:SCAN:TSOurce", settings.choice("IMMediate"));
        commands.setting("ROUTe:SCAN:LSELect", scanning);
        commands.command("ROUTe:CLOSe", call -> {
            List<MeterChannel> channels = listed(call).orElseThrow(ScpiError::missingParameter);
            if (channels.size() != 1) {
                throw new ScpiError(-223, "Too much data");
            }
            closed = channels;
        });
        commands.query("ROUTe:CLOSe", call -> list(closed));
        commands.action("ROUTe:OPEN:ALL", () -> closed = List.of());
    }

    private void addReadings() {
        commands.command("FORMat:ELEMents", call -> {
            Set<String> chosen = new HashSet<>();
            while (chosen.isEmpty() || call.hasNext()) {
                chosen.add(call.word("READing", "UNITs", "TSTamp", "RNUMber", "CHANnel"));
            }
            elements.retainAll(chosen);
            elements.addAll(chosen);
        });
        commands.query(
                "FORMat:ELEMents",
                call -> ALL_ELEMENTS.stream().filter(elements::contains).collect(Collectors.joining(",")));
        commands.query("READ", call -> trigger());
        commands.action("INITiate[:IMMediate]", this::trigger);
        commands.query("{FETCh|TRACe:DATA}", call -> latest.orElseThrow(ScpiError::stale));
        for (String function : List.of(MeterChannel.VOLTS, "TEMPerature", "RESistance")) {
            commands.query("MEASure:" + function, call -> {
                listed(call).ifPresent(channels -> closed = channels);
                front.function.set(Mnemonics.shortForm(function));
                continuous.set(false);
                scanning.set("NONE");
                samples.set(1);
                return trigger();
            });
        }
    }

    /** A scan goes round the list, in its order, until it has as many readings as the sample count. */
    private String trigger() {
        if (continuous.isOn()) {
            throw new ScpiError(-213, "Init ignored");
        } else if (scanning.is("INT") && scan.isEmpty()) {
            throw ScpiError.conflict();
        }
        List<MeterChannel> order = scanning.is("INT") ? scan : List.of(front);
        latest = Optional.of(IntStream.range(0, (int) samples.get())
                .mapToObj(sample -> withElements(order.get(sample % order.size())))
                .collect(Collectors.joining(",")));
        return latest.orElseThrow();
    }

    private String withElements(MeterChannel channel) {
        channel.checksOpen.set(checksOpen.isOn());
        channel.unit.set(unit.get());
        boolean units = elements.contains("UNIT");
        String suffix = channel.function.is("TEMP") ? unit.get() : channel.function.is("VOLT:DC") ? "VDC" : "OHM";
        StringJoiner fields = new StringJoiner(",");
        if (elements.contains("READ")) {
            fields.add(reading(channel) + (units ? suffix : ""));
        }
        if (elements.contains("TST")) {
            fields.add(Notation.printf("%+.3f").write(now()) + (units ? "SECS" : ""));
        }
        if (elements.contains("RNUM")) {
            fields.add(Notation.printf("%+06.0f").write(readingNumber++) + (units ? "RDNG#" : ""));
        }
        if (elements.contains("CHAN")) {
            fields.add(Notation.printf("%03.0f").write(channel.number));
        }
        return fields.toString();
    }

    @Override
    List<MeterChannel> unlisted() {
        return List.of(front);
    }

    /** Unlike after a reset, it measures continuously. */
    @Override
    protected void powerOn() {
        super.powerOn();
        continuous.set(true);
    }

    @Override
    protected String identity() {
        return "KEITHLEY INSTRUMENTS INC.,MODEL 2700," + serial("1") + ",B09  /A02  ";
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

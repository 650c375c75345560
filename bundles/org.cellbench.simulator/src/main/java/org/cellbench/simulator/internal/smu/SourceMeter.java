package org.cellbench.simulator.internal.smu;

import java.util.List;
import org.cellbench.simulator.internal.device.Meter;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.Level;
import org.cellbench.simulator.internal.scpi.ScpiDevice;
import org.cellbench.simulator.internal.scpi.ScpiError;
import org.cellbench.simulator.internal.scpi.Setting;

/** What the Keithley 2400 and 2450 share. */
abstract class SourceMeter extends ScpiDevice {
    static final String SENSE = "[SENSe#:]";
    static final String SOURCE = "SOURce[1]:";
    static final String VOLTS = "VOLTage[:DC]";
    static final String AMPS = "CURRent[:DC]";
    private static final double MAINS_SECONDS = 0.02;

    final SourceUnit unit;
    final Notation notation;
    private final Meter meter;
    private final Level cycles;

    SourceMeter(Nameplate nameplate, Notation notation, double offShare) {
        super(nameplate);
        this.notation = notation;
        meter = new Meter(1e-6, 5e-6, notation);
        unit = new SourceUnit(settings, notation, offShare);
        cycles = settings.level("", 0.01, 10, 1, notation);
        commands.setting("OUTPut[1][:STATe]", unit.on);
        commands.setting(SOURCE + "FUNCtion[:MODE]", unit.function);
        addSource("VOLTage", "V", unit.setVolts, SourceUnit.MOST_VOLTS);
        addSource("CURRent", "A", unit.setAmps, SourceUnit.MOST_AMPS);
        addRange(SENSE + VOLTS, unit.rangeVolts, unit.autoVolts, SourceUnit.MOST_VOLTS);
        addRange(SENSE + AMPS, unit.rangeAmps, unit.autoAmps, SourceUnit.MOST_AMPS);
        commands.setting(SENSE + "{" + VOLTS + "|" + AMPS + "|RESistance}:NPLCycles", cycles);
        commands.setting("ROUTe:TERMinals", settings.choice("FRONt", "REAR").then(() -> unit.on.set(false)));
        commands.query("OUTPut[1]:INTerlock:TRIPped", call -> "0");
        commands.query("SYSTem:ERRor:COUNt", call -> String.valueOf(errorCount()));
        commands.query("SYSTem:LFRequency", call -> "50");
        commands.action("SYSTem:CLEar", this::clearErrors);
        commands.command("SYSTem:BEEPer[:IMMediate]", call -> {
            call.number("");
            call.number("");
        });
        commands.accept("ABORt");
    }

    private void addSource(String quantity, String suffix, Level level, double top) {
        Level range = settings.level(suffix, 0, top, top, notation);
        Flag auto = settings.flag(true);
        addRange(SOURCE + quantity, range, auto, top);
        commands.setting(
                SOURCE + quantity + "[:LEVel][:IMMediate][:AMPLitude]",
                Setting.of(
                        call -> {
                            double wanted = level.take(call);
                            if (!auto.isOn() && Math.abs(wanted) > range.get()) {
                                throw ScpiError.outOfRange();
                            }
                            return () -> level.set(wanted);
                        },
                        level::show));
    }

    private void addRange(String header, Level range, Flag auto, double top) {
        commands.setting(header + ":RANGe[:UPPer]", range.then(() -> {
            range.set(SourceUnit.rangeFor(range.get(), top));
            auto.set(false);
        }));
        commands.setting(header + ":RANGe:AUTO", auto);
    }

    /** Changing between two and four wires switches the output off. */
    final Setting switchingOff(Flag fourWire) {
        return Setting.of(
                call -> {
                    boolean wanted = call.bool();
                    return () -> {
                        unit.on.set(unit.isOn() && wanted == fourWire.isOn());
                        fourWire.set(wanted);
                    };
                },
                fourWire::show);
    }

    final String readVolts() {
        spend(cycles.get() * MAINS_SECONDS);
        return read(meter, unit.meteredVolts());
    }

    final String readAmps() {
        spend(cycles.get() * MAINS_SECONDS);
        return read(meter, unit.amps());
    }

    @Override
    public final List<SourceUnit> terminals() {
        return List.of(unit);
    }
}

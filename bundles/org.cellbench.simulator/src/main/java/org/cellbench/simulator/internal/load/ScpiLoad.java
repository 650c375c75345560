package org.cellbench.simulator.internal.load;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.cellbench.simulator.internal.device.Meter;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.fault.Fault;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.Level;
import org.cellbench.simulator.internal.scpi.ScpiDevice;
import org.cellbench.simulator.internal.scpi.Setting;

/** The commands that SCPI loads share. A model adds the groups that it has. */
abstract class ScpiLoad extends ScpiDevice {
    static final String LEVEL = "[:LEVel][:IMMediate][:AMPLitude]";
    private static final double MEASURING_SECONDS = 0.01;

    final Input input;
    final Notation notation;
    private final Meter meter;

    ScpiLoad(Nameplate nameplate, double volts, double amps, double watts, Notation notation) {
        super(nameplate);
        this.notation = notation;
        meter = new Meter(0.0001, 0.00015, notation);
        input = new Input(settings, volts, amps, watts, notation);
        source("INPut[:STATe]", input.state());
        source("FUNCtion", mode());
        source("CURRent" + LEVEL, input.setAmps);
        source("VOLTage" + LEVEL, input.setVolts);
        source("RESistance" + LEVEL, input.setOhms);
        source("POWer" + LEVEL, input.setWatts);
        reading("VOLTage", input::volts);
        reading("CURRent", input::sunkAmps);
        reading("POWer", () -> input.volts() * input.sunkAmps());
        reading("RESistance", () -> input.volts() / input.sunkAmps());
    }

    /** How the mode query names CURR, VOLT, RES or POW. */
    String modeName(String shortForm) {
        return shortForm;
    }

    final Setting mode() {
        return input.mode.shownAs(() -> modeName(
                !faults().has(Fault.WRONG_MODE_REPLY) ? input.mode.get() : input.mode.is("VOLT") ? "CURR" : "VOLT"));
    }

    final void source(String header, Setting setting) {
        commands.setting("[SOURce:]" + header, setting);
    }

    /** A choice between two ranges by a value that must fit. The levels are held within the chosen one. */
    final Setting range(String unit, double low, double high, boolean startsLow, Level... levels) {
        Level range = settings.level(unit, 0, high, startsLow ? low : high, notation);
        Runnable apply = () -> {
            range.set(range.get() <= low ? low : high);
            Stream.of(levels).forEach(level -> level.limitTo(range.get()));
        };
        apply.run();
        settings.onReset(apply);
        return range.then(apply);
    }

    final void addSlew() {
        Stream.of("[:BOTH]", ":POSitive", ":NEGative")
                .forEach(edge -> source("CURRent:SLEW" + edge, settings.level("", 0.0001, 5, 0.5, notation)));
    }

    final void addSoftProtections() {
        source("CURRent:PROTection[:LEVel]", input.ocpAmps);
        source("CURRent:PROTection:STATe", input.ocpArmed);
        source("CURRent:PROTection:DELay", settings.level("S", 0, 60, 0, notation));
        source("POWer:PROTection[:LEVel]", input.oppWatts);
        source("POWer:PROTection:STATe", input.oppArmed);
        source("POWer:PROTection:DELay", settings.level("S", 0, 60, 0, notation));
    }

    /** The questionable register as Rigol and B&amp;K lay it out. */
    final int questionable() {
        return input.overloadBits()
                | Flag.bit(12, input.hasOverVoltage())
                | Flag.bit(13, input.hasTripped())
                | Flag.bit(14, input.isSinking());
    }

    private void reading(String quantity, DoubleSupplier truth) {
        commands.query("{MEASure|FETCh}[:SCALar]:" + quantity + "[:DC]", call -> {
            spend(MEASURING_SECONDS);
            return read(meter, truth.getAsDouble());
        });
    }

    @Override
    public final List<Input> terminals() {
        return List.of(input);
    }

    @Override
    protected final boolean shows(Fault fault) {
        return fault == Fault.WRONG_MODE_REPLY || super.shows(fault);
    }
}

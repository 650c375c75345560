package org.cellbench.simulator.internal.supply;

import org.cellbench.simulator.internal.device.Meter;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;

/** What the supplies of HP, Agilent and Keysight share. */
abstract class KeysightSupply extends ScpiSupply {
    static final Notation NR3 = Notation.exponent(8);

    KeysightSupply(Nameplate nameplate, double voltsResolution, double ampsResolution) {
        super(
                nameplate,
                new Meter(voltsResolution, voltsResolution / 2, NR3),
                new Meter(ampsResolution, ampsResolution / 2, NR3));
        addLevelsAndMeters();
        addDisplay();
    }

    static String quotedLevels(Output output) {
        Notation notation = Notation.exponent(6);
        return '"' + notation.write(output.setVolts.get()) + "," + notation.write(output.setAmps.get()) + '"';
    }

    /** The protections and remote sense of the models that take channel lists. */
    final void addProtections() {
        setting("[SOURce:]CURRent:PROTection:STATe", output -> output.ocpArmed);
        setting("[SOURce:]VOLTage:SENSe[:SOURce]", output -> output.sense.named("INTernal", "EXTernal"));
        action("OUTPut:PROTection:CLEar", Output::clearTrips);
        commands.setting("SYSTem:COMMunicate:RLSTate", settings.choice("LOCal", "REMote", "RWLock"));
    }

    @Override
    protected String errorText(int code, String text) {
        return (code >= 0 ? "+" : "") + super.errorText(code, text);
    }
}

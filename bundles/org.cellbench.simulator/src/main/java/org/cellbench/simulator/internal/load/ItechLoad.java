package org.cellbench.simulator.internal.load;

import org.cellbench.simulator.internal.device.Medium;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.scpi.Flag;

/** An Itech IT8512+ in SCPI mode, or the B&amp;K 8600 that Itech builds. */
public final class ItechLoad extends ScpiLoad {
    private final boolean bk;

    private ItechLoad(Nameplate nameplate, boolean bk) {
        super(nameplate, 120, 30, bk ? 150 : 300, Notation.fixed(4));
        this.bk = bk;
        addRemoteMode(false);
        addSlew();
        addSoftProtections();
        source("CURRent:RANGe", range("A", 3, 30, false, input.setAmps));
        source("VOLTage:RANGe", range("V", 18, 120, false, input.setVolts));
        source("VOLTage:RANGe:AUTO[:STATe]", settings.flag(true));
        source("VOLTage[:LEVel]:ON", input.onVolts);
        source("VOLTage:LATCh[:STATe]", input.latch);
        commands.action("[SOURce:][INPut:]PROTection:CLEar", this::clearProtection);
        if (bk) {
            source("REMote:SENSe[:STATe]", input.sense);
            source("FUNCtion:MODE", settings.choice("FIXed", "LIST"));
            source("INPut:TIMer[:STATe]", input.timed);
            source("INPut:TIMer:DELay", input.timerSeconds);
            addRegister("STATus:QUEStionable", call -> questionable() | Flag.bit(4, input.hasOverheated()));
        } else {
            source("MODE", mode());
            source("VOLTage[:LEVel]:OFF", input.offVolts);
            // This one's limits are in force as soon as they are set.
            source("CURRent:PROTection[:LEVel]", input.ocpAmps.then(() -> input.ocpArmed.set(true)));
            source("POWer:PROTection[:LEVel]", input.oppWatts.then(() -> input.oppArmed.set(true)));
            commands.setting("SYSTem:SENSe[:STATe]", input.sense);
            addRegister(
                    "STATus:QUEStionable",
                    call -> input.overloadBits()
                            | Flag.bit(4, input.hasOverheated())
                            | Flag.bit(13, input.hasOverVoltage()));
        }
    }

    public static ItechLoad bk8600(Nameplate nameplate) {
        return new ItechLoad(nameplate, true);
    }

    public static ItechLoad it8512(Nameplate nameplate) {
        return new ItechLoad(nameplate, false);
    }

    /** On the 8600 the input comes back as it was before the trip. */
    private void clearProtection() {
        input.on.set(input.isOn() || (bk && input.hasTripped()));
        input.clearTrips();
    }

    @Override
    protected boolean needsRemote(Medium medium) {
        return !bk || medium == Medium.SERIAL;
    }

    @Override
    protected String identity() {
        return bk
                ? "B&K PRECISION, 8600, " + serial("600150010677") + ", 1.32-1.37"
                : "ITECH Ltd, IT8512+, " + serial("802199042787") + ", 1.21-1.28";
    }
}

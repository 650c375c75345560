package org.cellbench.simulator.internal.load;

import org.cellbench.simulator.internal.device.Framing;
import org.cellbench.simulator.internal.device.Medium;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.fault.Fault;
import org.cellbench.simulator.internal.scpi.Choice;

/** A Rigol DL3031A. */
public final class RigolDl3031a extends ScpiLoad {
    public RigolDl3031a(Nameplate nameplate) {
        super(nameplate, 150, 60, 350, Notation.fixed(6));
        // The range is low after a reset, and changing it loses the level.
        source("CURRent:RANGe", range("A", 6, 60, true, input.setAmps).then(() -> input.setAmps.set(0)));
        source("VOLTage:RANGe", range("V", 15, 150, false, input.setVolts));
        source("RESistance:RANGe", range("OHM", 15, 15_000, false, input.setOhms));
        source("CURRent:VON", input.onVolts);
        source("{CURRent|VOLTage|RESistance|POWer}:VLIMt", input.ovpVolts);
        source("{CURRent|VOLTage|RESistance|POWer}:ILIMt", input.ocpAmps.then(() -> input.ocpArmed.set(true)));
        source("SENSe", input.sense);
        source("TRANsient[:STATe]", settings.flag(false));
        addSlew();
        addBatteryMode();
        addRegister("STATus:QUEStionable", call -> questionable());
        commands.command("SYSTem:KEY", call -> call.integer(0, 42));
    }

    private void addBatteryMode() {
        BatteryMode test = input.test;
        Choice function = settings.choice("FIXed", "LIST", "WAVe", "BATTery", "OCP", "OPP");
        source(
                "FUNCtion:MODE",
                function.then(() -> test.selected.set(function.is("BATT")))
                        .shownAs(() -> faults().has(Fault.WRONG_MODE_REPLY) ? "LIST" : function.get()));
        source("BATTary:RANGe", range("A", 6, 60, true, test.level));
        source("BATTary[:LEVel][:IMMediate]", test.level);
        source("BATTary:VON", test.onVolts);
        source("BATTary:VSTop", test.stopVolts);
        source("BATTary:CSTop", test.stopMilliampHours);
        source("BATTary:TIMestop", test.stopSeconds);
        source("BATTary:VENabstop", test.stopsOnVolts);
        source("BATTary:CENabstop", test.stopsOnCharge);
        source("BATTary:TENabstop", test.stopsOnTime);
        commands.query("{MEASure|FETCh}:CAPability", call -> notation.write(test.milliampHours()));
        commands.query("{MEASure|FETCh}:WATThours", call -> notation.write(test.wattHours()));
    }

    @Override
    String modeName(String shortForm) {
        return "C" + shortForm.charAt(0);
    }

    @Override
    protected String identity() {
        return "RIGOL TECHNOLOGIES,DL3031A," + serial("DL3D000") + ",00.01.05.00.01";
    }

    @Override
    public Framing framing(Medium medium) {
        return medium == Medium.SERIAL ? Framing.CRLF_IN_LF_OUT : Framing.LF;
    }
}

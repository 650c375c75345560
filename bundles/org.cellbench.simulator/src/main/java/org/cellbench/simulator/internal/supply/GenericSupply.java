package org.cellbench.simulator.internal.supply;

import org.cellbench.simulator.internal.device.Meter;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;

/** A supply of 30 V and 5 A that knows only what the SCPI standard asks of one. */
public final class GenericSupply extends ScpiSupply {
    private static final Notation NR3 = Notation.exponent(6);
    private static final Meter METER = new Meter(0.0001, 0.0001, NR3);

    public GenericSupply(Nameplate nameplate) {
        super(nameplate, METER, METER);
        add(Rating.of(30, 5), NR3, NR3, Output.Trait.OVP_ARMED);
        addLevelsAndMeters();
        addOverVoltageProtection();
        addRemoteMode(false);
        setting("[SOURce:]VOLTage:PROTection:STATe", output -> output.ovpArmed);
        action("OUTPut:PROTection:CLEar", Output::clearTrips);
        addRegister("STATus:QUEStionable", call -> regulation(selected()));
    }

    @Override
    protected String identity() {
        return "Cellbench,Simulated supply," + serial("") + ",1.0";
    }
}

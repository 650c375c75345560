package org.cellbench.simulator.internal.supply;

import org.cellbench.simulator.internal.device.Meter;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;

/** An R&amp;S HMP4040. */
public final class RohdeSchwarzHmp4040 extends RohdeSchwarzSupply {
    private static final int OUTPUTS = 4;
    private static final double WATTS = 160;

    public RohdeSchwarzHmp4040(Nameplate nameplate) {
        super(nameplate, new Meter(0.001, 0.0004, Notation.fixed(3)), new Meter(0.0002, 0.0002, Notation.fixed(4)));
        for (int i = 0; i < OUTPUTS; i++) {
            Output output = add(
                    new Rating(32.05, 0.001, 10.01, 0.001, 0.0002),
                    Notation.fixed(3),
                    Notation.fixed(4),
                    Output.Trait.OVP_ARMED,
                    Output.Trait.FUSE);
            output.within(volts -> WATTS / Math.max(1, volts));
            output.ovpVolts.inSteps(0.01);
        }
        addSharedCommands();
        commands.setting("[SOURce:]VOLTage:PROTection:MODE", settings.choice("MEASured", "PROTected"));
    }

    @Override
    protected String identity() {
        return "ROHDE&SCHWARZ,HMP4040," + serial("") + ",HW50020003/SW2.72";
    }
}

package org.cellbench.simulator.internal.supply;

import java.util.List;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.scpi.Call;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.Level;
import org.cellbench.simulator.internal.scpi.ScpiError;

/** An Agilent N6700B with four N6752A modules, and a watchdog that any message feeds. */
public final class KeysightN6700 extends KeysightSupply {
    private static final int SLOTS = 4;
    private static final double WATTS = 100;

    private final Flag watchdog = settings.flag(false);
    private final Level watchdogSeconds = settings.level("S", 1, 3600, 60, NR3).inSteps(1);

    public KeysightN6700(Nameplate nameplate) {
        super(nameplate, 0.0002, 0.0001);
        for (int i = 0; i < SLOTS; i++) {
            add(Rating.of(51, 10.2), NR3, NR3, Output.Trait.OVP_ARMED, Output.Trait.FUSE, Output.Trait.TRIP_KEEPS_STATE)
                    .within(volts -> WATTS / Math.max(1, volts));
        }
        addProtections();
        setting("[SOURce:]VOLTage:PROTection[:LOCal][:LEVel]", output -> output.ovpVolts);
        commands.query("FETCh[:SCALar]:VOLTage[:DC]", this::addressed, this::readVolts);
        commands.setting("OUTPut:PROTection:WDOG[:STATe]", watchdog);
        commands.setting("OUTPut:PROTection:WDOG:DELay", watchdogSeconds);
        commands.query("SYSTem:CHANnel[:COUNt]", call -> "+" + SLOTS);
        commands.query("SYSTem:CHANnel:MODel", this::addressed, output -> "N6752A");
        commands.query("STATus:QUEStionable[:EVENt|:CONDition]", this::addressed, output -> "+" + trips(output));
        commands.query("STATus:OPERation[:EVENt|:CONDition]", this::addressed, output -> "+" + operation(output));
    }

    private static int trips(Output output) {
        return Flag.bit(0, output.hasOverVoltage())
                | Flag.bit(1, output.hasOverCurrent())
                | Flag.bit(4, output.hasOverheated())
                | Flag.bit(11, output.hasExpired());
    }

    private static int operation(Output output) {
        return Flag.bit(0, output.isInVoltageLimit())
                | Flag.bit(1, output.isInCurrentLimit())
                | Flag.bit(2, !output.isProgrammedOn());
    }

    @Override
    List<Output> addressed(Call call) {
        return byList(call).orElseThrow(ScpiError::missingParameter);
    }

    @Override
    protected void afterCommand() {
        double due = watchdog.isOn() ? now() + watchdogSeconds.get() : Double.POSITIVE_INFINITY;
        terminals().forEach(output -> output.expireAt(due));
    }

    @Override
    protected String identity() {
        return "Agilent Technologies,N6700B," + serial("MY54") + ",D.04.08";
    }
}

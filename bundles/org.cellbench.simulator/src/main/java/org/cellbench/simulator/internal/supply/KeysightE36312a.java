package org.cellbench.simulator.internal.supply;

import java.util.List;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.scpi.Call;
import org.cellbench.simulator.internal.scpi.Flag;

/** A Keysight E36312A. */
public final class KeysightE36312a extends KeysightSupply {
    private static final List<String> NAMES = List.of("{CH1|P6V}", "{CH2|P25V}", "{CH3|N25V}");

    public KeysightE36312a(Nameplate nameplate) {
        super(nameplate, 0.0002, 0.0001);
        for (Rating rating : List.of(rating(6.18, 5.15), rating(25.75, 1.03), rating(25.75, 1.03))) {
            add(rating, NR3, NR3, Output.Trait.OVP_ARMED, Output.Trait.FUSE, Output.Trait.TRIP_KEEPS_STATE);
        }
        addSelection(NAMES, index -> "CH" + (index + 1));
        addApply(NAMES, KeysightSupply::quotedLevels);
        addOverVoltageProtection();
        addProtections();
        addRemoteMode(false);
        flagQuery("[SOURce:]CURRent:PROTection:TRIPped", Output::hasOverCurrent);
        action("[SOURce:]CURRent:PROTection:CLEar", Output::clearOverCurrent);
        addRegister(SUMMARY, call -> summary(bySuffix(call)));
    }

    private static Rating rating(double volts, double amps) {
        return new Rating(volts, 0.001, amps, 0.0005, 0.0002);
    }

    private static int summary(Output output) {
        return regulation(output)
                | Flag.bit(2, output.hasOverVoltage())
                | Flag.bit(3, output.hasOverCurrent())
                | Flag.bit(4, output.hasOverheated());
    }

    @Override
    List<Output> addressed(Call call) {
        return byList(call).orElseGet(() -> List.of(selected()));
    }

    @Override
    List<Output> measured(Call call) {
        return byName(call, NAMES).map(List::of).orElseGet(() -> addressed(call));
    }

    @Override
    protected String identity() {
        return "Keysight Technologies,E36312A," + serial("MY59") + ",2.1.0-1.0.4-1.12";
    }
}

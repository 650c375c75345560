package org.cellbench.simulator.internal.supply;

import java.util.List;
import java.util.stream.IntStream;
import org.cellbench.simulator.internal.device.Meter;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.scpi.Flag;

/** What the R&amp;S supplies share: each output is selected, and a master switch turns the selected ones on. */
abstract class RohdeSchwarzSupply extends ScpiSupply {
    private final Flag master = settings.flag(false);

    RohdeSchwarzSupply(Nameplate nameplate, Meter voltmeter, Meter ammeter) {
        super(nameplate, voltmeter, ammeter);
    }

    /** Call it once the outputs are there. */
    final void addSharedCommands() {
        terminals().forEach(output -> output.behind(master::isOn));
        addLevelsAndMeters();
        addSelection(
                IntStream.rangeClosed(1, terminals().size())
                        .mapToObj(number -> "{OUT|OUTPut}" + number)
                        .toList(),
                index -> "OUTP" + (index + 1));
        addApply(List.of(), ScpiSupply::levels);
        addOverVoltageProtection();
        addRemoteMode(false);
        setting("OUTPut:SELect", Output::state);
        commands.setting("OUTPut:GENeral[:STATe]", master);
        // Switching one output on throws the master switch, and with it every other output that is selected.
        setting(
                "OUTPut[:STATe]",
                output -> output.state()
                        .then(() -> master.set(master.isOn() || output.selected.isOn()))
                        .shownAs(() -> Flag.digit(output.isOn())));
        setting("FUSE[:STATe]", output -> output.ocpArmed);
        flagQuery("FUSE:TRIP[PED|ED]", Output::hasOverCurrent);
        commands.accept("SYSTem:MIX");
        addRegister(SUMMARY, call -> summary(bySuffix(call)));
    }

    private static int summary(Output output) {
        return regulation(output)
                | Flag.bit(4, output.hasOverheated())
                | Flag.bit(9, output.hasOverVoltage())
                | Flag.bit(10, output.hasOverCurrent());
    }
}

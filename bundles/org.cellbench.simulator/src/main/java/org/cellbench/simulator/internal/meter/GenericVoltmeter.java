package org.cellbench.simulator.internal.meter;

import java.util.List;
import java.util.function.Consumer;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.scpi.Call;
import org.cellbench.simulator.internal.scpi.Mnemonics;
import org.cellbench.simulator.internal.scpi.ScpiDevice;
import org.cellbench.simulator.internal.wiring.Pickup;

/** A multimeter with one input and the commands that SCPI multimeters have in common. */
public final class GenericVoltmeter extends ScpiDevice implements Inputs {
    private static final Notation NR3 = Notation.exponent(8);

    private final MeterChannel input = new MeterChannel(settings, 1, "K");

    public GenericVoltmeter(Nameplate nameplate) {
        super(nameplate);
        for (String function : List.of(MeterChannel.VOLTS, "RESistance", "FRESistance")) {
            commands.command("CONFigure[:SCALar]:" + function, call -> configure(function, call));
            commands.query("MEASure[:SCALar]:" + function, call -> {
                configure(function, call);
                return reading();
            });
            commands.setting("[SENSe:]" + function + ":NPLCycles", input.cycles);
            commands.setting("[SENSe:]" + function + ":RANGe", input.fixedRange());
            commands.setting("[SENSe:]" + function + ":RANGe:AUTO", input.autoRange);
        }
        commands.setting("[SENSe:]FUNCtion", input.function.quoted());
        commands.setting("TRIGger:SOURce", settings.choice("IMMediate"));
        commands.query("{READ|FETCh}", call -> reading());
        commands.accept("INITiate[:IMMediate]");
        addRemoteMode(false);
    }

    private void configure(String function, Call call) {
        Consumer<MeterChannel> range = MeterChannel.takeRange(call);
        call.end();
        input.function.set(Mnemonics.shortForm(function));
        input.autoRange.set(true);
        range.accept(input);
    }

    private String reading() {
        spend(input.measuringSeconds());
        return read(input.meter(NR3), input.value(now()));
    }

    @Override
    public List<Integer> inputNumbers() {
        return List.of(input.number);
    }

    @Override
    public void connect(int number, Pickup pickup) {
        input.connect(pickup);
    }

    @Override
    protected String identity() {
        return "Cellbench,Simulated voltmeter," + serial("") + ",1.0";
    }
}

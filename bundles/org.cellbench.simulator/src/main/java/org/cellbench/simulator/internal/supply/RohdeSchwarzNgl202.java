package org.cellbench.simulator.internal.supply;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cellbench.simulator.internal.device.Meter;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.scpi.Call;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.Level;

/** An R&amp;S NGL202, which sinks current when it is set below the cell's voltage. */
public final class RohdeSchwarzNgl202 extends RohdeSchwarzSupply {
    private static final Meter METER = new Meter(0.00001, 0.00003, Notation.printf("%.6E"));
    private static final Rating RATING = new Rating(20.05, 0.001, 6.01, 0.001, 0.0001);

    /** Bounds that the setpoints must stay within. */
    private record Fences(Flag fenced, Level mostVolts, Level mostAmps) {}

    private final Map<Output, Fences> fences = new HashMap<>();

    public RohdeSchwarzNgl202(Nameplate nameplate) {
        super(nameplate, METER, METER);
        for (int i = 0; i < 2; i++) {
            Output output =
                    add(RATING, Notation.fixed(3), Notation.fixed(4), Output.Trait.FUSE, Output.Trait.TWO_QUADRANT);
            output.within(volts -> volts > 6 ? 3.01 : RATING.amps());
            fences.put(
                    output,
                    new Fences(
                            settings.flag(false),
                            settings.level("V", 0, RATING.volts(), RATING.volts(), Notation.fixed(3)),
                            settings.level("A", RATING.leastAmps(), RATING.amps(), RATING.amps(), Notation.fixed(4))));
        }
        addSharedCommands();
        setting("[SOURce:]VOLTage:PROTection[:STATe]", output -> output.ovpArmed);
        setting("[SOURce:]VOLTage:PROTection:LEVel", output -> output.ovpVolts);
        setting("[SOURce:]VOLTage:SENSe[:SOURce]", output -> output.sense.named("AUTO", "EXTernal"));
        setting("[SOURce:]CURRent:NEGative" + LEVEL, output -> output.sinkAmps);
        setting("OUTPut:MODE", output -> output.quadrant);
        setting("[SOURce:]ALIMit[:STATe]", output -> of(output).fenced.then(() -> fence(output)));
        setting(
                "[SOURce:]VOLTage:ALIMit[:UPPer]",
                output -> of(output).mostVolts.then(() -> fence(output)));
        setting("[SOURce:]CURRent:ALIMit[:UPPer]", output -> of(output).mostAmps.then(() -> fence(output)));
        commands.command("INSTrument:OUT#", call -> select(bySuffix(call)));
        commands.setting("[SENSe:]NPLCycles", settings.level("", 0, 100, 1, Notation.fixed(1)));
        action("FUSE:TRIPped:CLEar", Output::clearOverCurrent);
        commands.query("MEASure[:SCALar]:POWer", this::addressed, this::readWatts);
        commands.query("READ", this::addressed, output -> readVolts(output) + "," + read(METER, output.amps()));
    }

    private Fences of(Output output) {
        return Objects.requireNonNull(fences.get(output));
    }

    private void fence(Output output) {
        Fences own = of(output);
        output.setVolts.limitTo(own.fenced.isOn() ? own.mostVolts.get() : RATING.volts());
        output.setAmps.limitTo(own.fenced.isOn() ? own.mostAmps.get() : RATING.amps());
    }

    @Override
    List<Output> addressed(Call call) {
        return byList(call).orElseGet(() -> List.of(selected()));
    }

    @Override
    protected String identity() {
        return "Rohde&Schwarz,NGL202," + serial("3638.3376k03/") + ",03.068 00A8F863604";
    }
}

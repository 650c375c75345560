package org.cellbench.simulator.internal.meter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellbench.simulator.internal.device.Framing;
import org.cellbench.simulator.internal.device.Medium;
import org.cellbench.simulator.internal.device.Meter;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.fault.Fault;
import org.cellbench.simulator.internal.scpi.Call;
import org.cellbench.simulator.internal.scpi.Choice;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.ScpiDevice;
import org.cellbench.simulator.internal.wiring.Pickup;

/** An SRS SR630 thermocouple monitor. It has no error queue, and only its OPEN register tells of a broken wire. */
public final class SrsSr630 extends ScpiDevice implements Inputs {
    private static final int INPUTS = 16;
    private static final Framing RS232 = Framing.lines("\r\n?|\n", "\r\n");
    private static final Map<String, String> TEMPERATURE_UNITS = Map.of("CENT", "C", "FHRN", "F", "ABS", "K");
    private static final Meter THERMOMETER = new Meter(0.1, 0.03, Notation.fixed(1));
    private static final Meter VOLTMETER = new Meter(1e-6, 1e-6, Notation.fixed(6));
    private static final Meter MILLIVOLTMETER = new Meter(1e-3, 1e-3, Notation.fixed(3));
    private static final double MEASURING_SECONDS = 0.08;

    private record Channel(MeterChannel input, Choice units, Flag scanned) {}

    private final List<Channel> channels = new ArrayList<>();

    public SrsSr630(Nameplate nameplate) {
        super(nameplate);
        for (int number = 1; number <= INPUTS; number++) {
            channels.add(new Channel(
                    new MeterChannel(settings, number, "K", "J", "T"),
                    settings.choice("CENT", "FHRN", "ABS", "MDC", "DC"),
                    settings.flag(true)));
        }
        Stream.of(NEXT_ERROR, "SYSTem:VERSion", "STATus:PRESet").forEach(commands::without);
        commands.setting("TTYP", this::numbered, channel -> channel.input.type);
        commands.setting("UNIT", this::numbered, Channel::units);
        commands.setting("SCNE", this::numbered, channel -> channel.scanned.named("NO", "YES"));
        commands.setting("CHAN", settings.count(1, INPUTS, 1));
        commands.setting("SCAN", settings.flag(false));
        commands.query("MEAS", this::numbered, this::reading);
        commands.query(
                "OPEN",
                call -> call.hasNext()
                        ? Flag.digit(numbered(call).get(0).input.isOpen(now()))
                        : String.valueOf(channels.stream()
                                .mapToInt(channel -> Flag.bit(channel.input.number - 1, channel.input.isOpen(now())))
                                .sum()));
    }

    private List<Channel> numbered(Call call) {
        return List.of(channels.get(call.integer(1, INPUTS) - 1));
    }

    private String reading(Channel channel) {
        spend(MEASURING_SECONDS);
        String unit = TEMPERATURE_UNITS.get(channel.units.get());
        channel.input.function.set(unit == null ? "VOLT:DC" : "TEMP");
        channel.input.unit.set(unit == null ? "C" : unit);
        double value = channel.input.value(now());
        return channel.units.is("MDC")
                ? read(MILLIVOLTMETER, value * 1000)
                : read(unit == null ? VOLTMETER : THERMOMETER, value);
    }

    /** Its mnemonics have four letters, and it needs no blank after them. */
    @Override
    protected Optional<String> execute(String message, Medium medium) {
        return super.execute(message.replaceAll("(?<=^|;)\\s*([A-Za-z]{4}\\??+)", "$1 "), medium);
    }

    @Override
    public List<Integer> inputNumbers() {
        return channels.stream().map(channel -> channel.input.number).toList();
    }

    @Override
    public void connect(int input, Pickup pickup) {
        channels.get(input - 1).input.connect(pickup);
    }

    @Override
    public boolean measuresOhms() {
        return false;
    }

    @Override
    protected boolean shows(Fault fault) {
        return false;
    }

    @Override
    protected String identity() {
        return "StanfordResearchSystems,SR630," + serial("") + ",1.5";
    }

    @Override
    public Framing framing(Medium medium) {
        return medium == Medium.SERIAL ? RS232 : Framing.LF;
    }
}

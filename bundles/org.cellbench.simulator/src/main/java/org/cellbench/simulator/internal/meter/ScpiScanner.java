package org.cellbench.simulator.internal.meter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.scpi.Call;
import org.cellbench.simulator.internal.scpi.ScpiDevice;
import org.cellbench.simulator.internal.scpi.Setting;
import org.cellbench.simulator.internal.wiring.Pickup;

/** A multimeter behind cards of twenty inputs, numbered by slot. */
abstract class ScpiScanner extends ScpiDevice implements Inputs {
    static final String SENSE = "[SENSe[1]:]";
    static final String NPLC = ":NPLCycles";
    static final String OHMS = "{RESistance|FRESistance}";
    static final Notation NR3 = Notation.exponent(8);
    private static final int CARD_INPUTS = 20;

    private final Map<Integer, MeterChannel> channels = new LinkedHashMap<>();

    ScpiScanner(Nameplate nameplate, int cards, String... thermocoupleTypes) {
        super(nameplate);
        for (int slot = 1; slot <= cards; slot++) {
            for (int input = 1; input <= CARD_INPUTS; input++) {
                channels.put(100 * slot + input, new MeterChannel(settings, 100 * slot + input, thermocoupleTypes));
            }
        }
        setting(SENSE + "FUNCtion", channel -> channel.function.quoted());
        setting(SENSE + "{TEMPerature|" + MeterChannel.VOLTS + "|" + OHMS + "}" + NPLC, channel -> channel.cycles);
        setting(SENSE + "{" + MeterChannel.VOLTS + "|" + OHMS + "}:RANGe[:UPPer]", MeterChannel::fixedRange);
        setting(SENSE + "{" + MeterChannel.VOLTS + "|" + OHMS + "}:RANGe:AUTO", channel -> channel.autoRange);
        commands.setting("TRIGger[:SEQuence]:SOURce", settings.choice("IMMediate", "TIMer"));
        commands.accept("ABORt");
        addDisplay();
    }

    /** The channels that a command without a list is for. */
    abstract List<MeterChannel> unlisted();

    final Optional<List<MeterChannel>> listed(Call call) {
        return call.channels(channels::containsKey)
                .map(numbers -> numbers.stream().map(this::channel).toList());
    }

    final List<MeterChannel> addressed(Call call) {
        return listed(call).orElseGet(this::unlisted);
    }

    final void setting(String notation, Function<MeterChannel, Setting> setting) {
        commands.setting(notation, this::addressed, setting);
    }

    final String reading(MeterChannel channel) {
        spend(channel.measuringSeconds());
        return read(channel.meter(NR3), channel.value(now()));
    }

    static String list(List<MeterChannel> channels) {
        return channels.stream()
                .map(channel -> String.valueOf(channel.number))
                .collect(Collectors.joining(",", "(@", ")"));
    }

    @Override
    public final List<Integer> inputNumbers() {
        return List.copyOf(channels.keySet());
    }

    @Override
    public final void connect(int input, Pickup pickup) {
        channel(input).connect(pickup);
    }

    private MeterChannel channel(int number) {
        return Objects.requireNonNull(channels.get(number));
    }
}

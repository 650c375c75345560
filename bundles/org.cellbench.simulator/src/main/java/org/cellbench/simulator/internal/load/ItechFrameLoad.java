package org.cellbench.simulator.internal.load;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellbench.simulator.internal.device.Device;
import org.cellbench.simulator.internal.device.Framing;
import org.cellbench.simulator.internal.device.Medium;
import org.cellbench.simulator.internal.device.Meter;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.fault.Fault;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.Level;
import org.cellbench.simulator.internal.scpi.Settings;

/** An Itech IT8512 that speaks the binary protocol: 26 bytes each way, at address 0. */
public final class ItechFrameLoad extends Device {
    private static final int LENGTH = 26;
    private static final int DATA = 3;
    private static final int START = 0xAA;
    private static final int BROADCAST = 0xFF;
    /** Bytes before a start byte are a message of their own, so that the next frame is found again. */
    private static final Framing FRAMES = new Framing(Pattern.compile("(?s)(\\xAA.{25}|[^\\xAA]+)"), 0.1, "");

    private static final int STATUS = 0x12;
    private static final int REMOTE = 0x20;
    private static final int INPUT = 0x21;
    private static final int MODE = 0x28;
    private static final int SENSE = 0x56;
    private static final int TIMER_SECONDS = 0x50;
    private static final int TIMER = 0x52;
    private static final int FUNCTION = 0x5D;
    private static final int STATE = 0x5F;
    private static final int MODEL = 0x6A;
    private static final int BATTERY_FUNCTION = 4;

    private static final int OK = 0x80;
    private static final int BAD_CHECKSUM = 0x90;
    private static final int BAD_PARAMETER = 0xA0;
    private static final int UNKNOWN = 0xB0;
    private static final int INVALID = 0xC0;

    private static final List<String> MODES = List.of("CURR", "VOLT", "POW", "RES");
    private static final Meter VOLTMETER = new Meter(0.001, 0.0004, Notation.fixed(3));
    private static final Meter AMMETER = new Meter(0.0001, 0.00015, Notation.fixed(4));

    /** A value that one command sets and the next higher one reads. */
    private record Register(LongPredicate allows, LongConsumer write, LongSupplier read) {}

    private final Settings settings = new Settings();
    private final Input input = new Input(settings, 120, 30, 300, Notation.fixed(4));
    private final Flag remote = settings.flag(false);
    private final Map<Integer, Register> registers = new HashMap<>();

    public ItechFrameLoad(Nameplate nameplate) {
        super(nameplate);
        input.setAmps.inSteps(0.0001);
        add(0x10, input.onVolts, 1e3);
        add(0x22, input.ovpVolts, 1e3);
        add(0x24, input.ocpAmps, 1e4);
        add(0x26, input.oppWatts, 1e3);
        add(0x2A, input.setAmps, 1e4);
        add(0x2C, input.setVolts, 1e3);
        add(0x2E, input.setWatts, 1e3);
        add(0x30, input.setOhms, 1e3);
        add(0x4E, input.test.stopVolts, 1e3);
        add(TIMER_SECONDS, input.timerSeconds, 1);
        add(TIMER, input.timed);
        add(SENSE, input.sense);
        registers.put(
                MODE,
                new Register(
                        value -> value < MODES.size(),
                        value -> input.mode.set(MODES.get((int) value)),
                        () -> MODES.indexOf(input.mode.get())));
        registers.put(
                FUNCTION,
                new Register(
                        value -> value == 0 || value == BATTERY_FUNCTION,
                        value -> input.test.selected.set(value == BATTERY_FUNCTION),
                        () -> input.test.selected.isOn() ? BATTERY_FUNCTION : 0));
    }

    private void add(int command, Level level, double perUnit) {
        registers.put(
                command,
                new Register(
                        value -> level.allows(value / perUnit),
                        value -> level.set(value / perUnit),
                        () -> Math.round(level.get() * perUnit)));
    }

    private void add(int command, Flag flag) {
        registers.put(
                command, new Register(value -> value <= 1, value -> flag.set(value == 1), () -> flag.isOn() ? 1 : 0));
    }

    @Override
    protected Optional<String> execute(String message, Medium medium) {
        if (message.length() != LENGTH || message.charAt(0) != START) {
            reject(message, "not a frame");
            return Optional.empty();
        } else if (message.charAt(1) != 0 && message.charAt(1) != BROADCAST) {
            return Optional.empty();
        }
        ByteBuffer request =
                ByteBuffer.wrap(message.getBytes(StandardCharsets.ISO_8859_1)).order(ByteOrder.LITTLE_ENDIAN);
        int command = message.charAt(2);
        boolean intact = checksum(request) == request.get(LENGTH - 1);
        ByteBuffer reply = (intact ? query(command) : Optional.<ByteBuffer>empty()).orElseGet(() -> {
            int status = intact ? set(command, Integer.toUnsignedLong(request.getInt(DATA))) : BAD_CHECKSUM;
            if (status != OK) {
                reject(message, String.format(Locale.ROOT, "status %02X", status));
            }
            return frame(STATUS).put((byte) status);
        });
        reply.put(LENGTH - 1, checksum(reply));
        return Optional.of(StandardCharsets.ISO_8859_1.decode(reply.clear()).toString());
    }

    private Optional<ByteBuffer> query(int command) {
        if (command == STATE) {
            return Optional.of(state());
        } else if (command == MODEL) {
            return Optional.of(frame(MODEL)
                    .put("8512\0".getBytes(StandardCharsets.US_ASCII))
                    .putShort((short) 0x0121)
                    .put(serial("0021").getBytes(StandardCharsets.US_ASCII)));
        }
        return Optional.ofNullable(registers.get(command - 1))
                .map(register -> frame(command).putInt((int) register.read.getAsLong()));
    }

    private int set(int command, long value) {
        Register register = registers.get(command);
        if (register == null && command != REMOTE && command != INPUT) {
            return UNKNOWN;
        } else if (command != REMOTE && !remote.isOn()) {
            return INVALID;
        } else if (register == null ? value > 1 : !register.allows.test(value)) {
            return BAD_PARAMETER;
        }
        if (register != null) {
            register.write.accept(value);
        } else if (command == REMOTE) {
            remote.set(value == 1);
        } else {
            input.clearTrips();
            input.on.set(value == 1);
        }
        // The maximum settings are always in force, and the battery test runs at the constant-current level.
        Stream.of(input.ocpArmed, input.oppArmed, input.test.stopsOnVolts).forEach(flag -> flag.set(true));
        input.test.level.set(input.setAmps.get());
        return OK;
    }

    private ByteBuffer state() {
        double volts = Math.max(0, measure(VOLTMETER, input.volts()));
        double amps = input.sunkAmps() == 0 ? 0 : Math.max(0, measure(AMMETER, input.sunkAmps()));
        int operation = Flag.bit(2, remote.isOn())
                | Flag.bit(3, input.isOn())
                | Flag.bit(5, input.sense.isOn())
                | Flag.bit(6, input.timed.isOn());
        int demand = Flag.bit(0, input.volts() < 0)
                | Flag.bit(1, input.hasOverVoltage())
                | Flag.bit(2, (input.overloadBits() & 2) != 0)
                | (input.overloadBits() & 8)
                | Flag.bit(4, input.hasOverheated())
                | Flag.bit(6 + MODES.indexOf(input.mode.get()), input.isOn());
        return frame(STATE)
                .putInt((int) Math.round(volts * 1e3))
                .putInt((int) Math.round(amps * 1e4))
                .putInt((int) Math.round(volts * amps * 1e3))
                .put((byte) operation)
                .putShort((short) demand);
    }

    private static ByteBuffer frame(int command) {
        return ByteBuffer.allocate(LENGTH)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) START)
                .put((byte) 0)
                .put((byte) command);
    }

    private static byte checksum(ByteBuffer frame) {
        return (byte) IntStream.range(0, LENGTH - 1).map(frame::get).sum();
    }

    @Override
    protected void powerOn() {
        settings.reset();
    }

    @Override
    protected void suffer(Fault fault) {
        remote.set(remote.isOn() && fault != Fault.FRONT_PANEL && fault != Fault.FRONT_PANEL_OFF);
        super.suffer(fault);
    }

    @Override
    public List<Input> terminals() {
        return List.of(input);
    }

    @Override
    public Framing framing(Medium medium) {
        return FRAMES;
    }
}

package org.cellbench.instrument.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.cellbench.core.Cell;

/** What a rack is to hold. A new layout is eight NiMH cells on Rigol supplies and loads and a 34970A, over TCP. */
public final class RackLayout {
    /** In place of a model: the channel has no such instrument. */
    public static final String NONE = "none";

    /** What an instrument does for a channel. */
    public enum Role {
        SUPPLY,
        LOAD,
        THERMOMETER,
        AMBIENT,
        VOLTMETER,
        CELL_TAPS,
        RELAY,
        CHAMBER
    }

    /** How an instrument is reached. */
    public enum Via {
        TCP,
        SERIAL,
        VXI11,
        HISLIP,
        PROLOGIX,
        PROLOGIX_SERIAL
    }

    /** How closely the instruments keep the real ones' time. */
    public enum Timing {
        /** They answer at once and need no pauses. */
        INSTANT,
        /** They answer at once, but lose a command that comes sooner than the real one could take it. */
        STRICT,
        /** As strict, and measuring and the serial line take their time. */
        REAL
    }

    /** What lies between a supply and its cell. */
    public enum Wiring {
        /** A diode with no drop, through which the supply still reads the cell. */
        IDEAL,
        /** Nothing: a supply that is off or set lower drains the cell. */
        DIRECT,
        /** A Schottky diode. Only remote sense reads the cell. */
        DIODE
    }

    /** What is taped to each cell. */
    public enum Sensor {
        K,
        J,
        T,
        /** A type K thermocouple whose voltage is read. */
        MILLIVOLTS,
        /** 10 kilohms at 25 degrees, B = 3435 K. */
        THERMISTOR
    }

    private final Map<Role, List<String>> models = new EnumMap<>(Map.of(
            Role.SUPPLY, List.of("rigol-dp800"),
            Role.LOAD, List.of("rigol-dl3000"),
            Role.THERMOMETER, List.of("keysight-34970a")));
    private final Map<String, String> conditions = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();
    private int channels = 8;
    private List<Cell> cells = List.of(Cell.of("nimh", 2, 1));
    private List<Via> transports = List.of(Via.TCP);
    private Timing timing = Timing.STRICT;
    private Wiring wiring = Wiring.IDEAL;
    private Sensor sensor = Sensor.K;
    private double leadOhms;
    private long seed = 1;
    private OptionalInt portmapper = OptionalInt.empty();

    public RackLayout channels(int count) {
        channels = count;
        return this;
    }

    public int channels() {
        return channels;
    }

    /** The channels take these in turn. */
    public RackLayout cells(List<Cell> inTurn) {
        cells = atLeastOne(inTurn);
        return this;
    }

    public List<Cell> cells() {
        return cells;
    }

    /** The channels take these models in turn. A source-measure unit that is a channel's supply is its load too. */
    public RackLayout models(Role role, String... inTurn) {
        models.put(role, atLeastOne(List.of(inTurn)));
        return this;
    }

    /** The model that a channel, counted from 0, has in a role. */
    public String model(Role role, int channel) {
        List<String> inTurn = models.getOrDefault(role, List.of(NONE));
        return inTurn.get(channel % inTurn.size());
    }

    /** The instruments take these in turn. */
    public RackLayout transports(Via first, Via... others) {
        transports = Stream.concat(Stream.of(first), Stream.of(others)).toList();
        return this;
    }

    public List<Via> transports() {
        return transports;
    }

    public RackLayout timing(Timing chosen) {
        timing = chosen;
        return this;
    }

    public Timing timing() {
        return timing;
    }

    public RackLayout wiring(Wiring chosen) {
        wiring = chosen;
        return this;
    }

    public Wiring wiring() {
        return wiring;
    }

    public RackLayout sensor(Sensor chosen) {
        sensor = chosen;
        return this;
    }

    public Sensor sensor() {
        return sensor;
    }

    /** The resistance of each instrument's pair of leads, which falsifies its voltage unless it senses remotely. */
    public RackLayout leadOhms(double ohms) {
        leadOhms = ohms;
        return this;
    }

    public double leadOhms() {
        return leadOhms;
    }

    public RackLayout seed(long chosen) {
        seed = chosen;
        return this;
    }

    public long seed() {
        return seed;
    }

    /** Also answers VXI-11 port look-ups on this port: 111 is the standard one, and 0 takes a free one. */
    public RackLayout portmapper(int port) {
        portmapper = OptionalInt.of(port);
        return this;
    }

    public OptionalInt portmapper() {
        return portmapper;
    }

    /** A condition of the cells, as {@link Simulator#channel} takes them. */
    public RackLayout condition(String name, String value) {
        conditions.put(name, value);
        return this;
    }

    public Map<String, String> conditions() {
        return Collections.unmodifiableMap(conditions);
    }

    /** A line for {@link Rack#inject}, given as the rack starts. */
    public RackLayout fault(String line) {
        faults.add(line);
        return this;
    }

    public List<String> faults() {
        return List.copyOf(faults);
    }

    private static <T> List<T> atLeastOne(List<T> items) {
        if (items.isEmpty()) {
            throw new IllegalArgumentException("Nothing to take in turn");
        }
        return List.copyOf(items);
    }
}

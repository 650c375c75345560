package org.cellbench.simulator.internal.rack;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Cell;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.instrument.simulation.RackLayout.Sensor;
import org.cellbench.simulator.internal.auxiliary.EspecChamber;
import org.cellbench.simulator.internal.auxiliary.RelayCard;
import org.cellbench.simulator.internal.cell.Batteries;
import org.cellbench.simulator.internal.device.Device;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.meter.GenericVoltmeter;
import org.cellbench.simulator.internal.meter.Inputs;
import org.cellbench.simulator.internal.wiring.Pickup;
import org.cellbench.simulator.internal.wiring.Station;
import org.cellbench.simulator.internal.wiring.Terminals;
import org.cellbench.simulator.internal.wiring.Thermocouple;

/** The cells and instruments of a layout, wired together. An instrument is filled before the next of its kind is added. */
final class Assembly {
    private static final int MOST_CHANNELS = 2048;
    private static final int MOST_IN_SERIES = 100;
    private static final int ROW = 8;
    private static final int LETTERS = 26;

    /** An instrument in the rack, and how many of its outputs or inputs have been dealt out. */
    static final class Unit {
        final String name;
        final Model model;
        final Device device;
        private final Set<Terminals> wired = new HashSet<>();
        private int inputsUsed;

        private Unit(String name, Model model, Device device) {
            this.name = name;
            this.model = model;
            this.device = device;
        }
    }

    /** A cell, and for each of its roles the ports, such as {@code psu1/2}, that serve it. */
    record Channel(String name, Station station, Map<Role, List<String>> ports) {}

    private final RackLayout layout;
    private final List<Unit> units = new ArrayList<>();
    private final List<Channel> channels = new ArrayList<>();
    private final Map<Model, Unit> latest = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    Assembly(RackLayout layout) {
        this.layout = layout;
        if (layout.channels() < 1 || layout.channels() > MOST_CHANNELS) {
            throw new BadInputException(
                    "A rack has 1 to " + MOST_CHANNELS + " channels, not " + layout.channels() + ".");
        } else if (layout.cells().stream().anyMatch(cell -> cell.series() > MOST_IN_SERIES)) {
            throw new BadInputException("A rack takes strings of " + MOST_IN_SERIES + " cells at most.");
        } else if (!(layout.leadOhms() >= 0)) {
            throw new BadInputException("The leads' resistance is negative. Write one such as 50 mohm.");
        }
        for (int index = 0; index < layout.channels(); index++) {
            addChannel(index);
        }
    }

    List<Unit> units() {
        return units;
    }

    List<Channel> channels() {
        return channels;
    }

    private void addChannel(int index) {
        Cell cell = layout.cells().get(index % layout.cells().size());
        Station station =
                new Station(Batteries.create(cell, layout.conditions(), layout.seed(), index), layout.wiring());
        Channel channel = new Channel(letters(index / ROW) + (index % ROW + 1), station, new EnumMap<>(Role.class));
        double neededVolts = chargingVolts(station.volts(), cell.series());
        Optional<Model> supply = model(Role.SUPPLY, index);
        Optional<Model> load = supply.filter(Model::isSourceMeasureUnit).or(() -> model(Role.LOAD, index));
        if (supply.isEmpty() && load.isEmpty()) {
            throw new BadInputException("Channel " + channel.name + " has neither a supply nor a load. Give it one.");
        }
        supply.ifPresent(model -> channel.ports.put(Role.SUPPLY, List.of(power(model, station, neededVolts))));
        load.ifPresent(model -> channel.ports.put(
                Role.LOAD,
                load.equals(supply)
                        ? channel.ports.getOrDefault(Role.SUPPLY, List.of())
                        : List.of(power(model, station, neededVolts))));
        for (Role role : EnumSet.complementOf(EnumSet.of(Role.SUPPLY, Role.LOAD))) {
            model(role, index).ifPresent(model -> channel.ports.put(role, accessory(role, model, station, cell)));
        }
        channels.add(channel);
    }

    private Optional<Model> model(Role role, int index) {
        return Optional.of(layout.model(role, index))
                .filter(id -> !id.equalsIgnoreCase(RackLayout.NONE))
                .map(id -> Model.of(id, role));
    }

    /** A, B ... Z, AA, AB and so on. */
    private static String letters(int row) {
        return (row < LETTERS ? "" : letters(row / LETTERS - 1)) + (char) ('A' + row % LETTERS);
    }

    /** What a lithium, lead or nickel battery needs at most, told apart by the voltage of a cell at rest. */
    private static double chargingVolts(double restVolts, int series) {
        double perCell = restVolts / series;
        return series * (perCell > 2.4 ? 4.4 : perCell > 1.6 ? 2.7 : 1.9);
    }

    private List<String> accessory(Role role, Model model, Station station, Cell cell) {
        Sensor sensor = layout.sensor();
        Thermocouple type = sensor == Sensor.J ? Thermocouple.J : sensor == Sensor.T ? Thermocouple.T : Thermocouple.K;
        return switch (role) {
            case THERMOMETER -> List.of(thermometer(model, station, type));
            case AMBIENT -> List.of(input(model, Pickup.inAir(station, type)));
            case VOLTMETER -> List.of(input(model, Pickup.across(station, Station::volts)));
            case CELL_TAPS ->
                IntStream.range(0, cell.series())
                        .mapToObj(tap -> input(model, Pickup.across(station, string -> string.tapVolts(tap))))
                        .toList();
            case RELAY ->
                List.of(take(
                        model,
                        unit -> ((RelayCard) unit.device)
                                .connect(station).stream()
                                        .mapToObj(relay -> "/" + relay)
                                        .findFirst()));
            default ->
                List.of(take(model, unit -> {
                    ((EspecChamber) unit.device).connect(station);
                    return Optional.of("");
                }));
        };
    }

    private String thermometer(Model model, Station station, Thermocouple type) {
        boolean thermistor = layout.sensor() == Sensor.THERMISTOR;
        String port = input(model, thermistor ? Pickup.thermistorOn(station) : Pickup.thermocoupleOn(station, type));
        Device device = Objects.requireNonNull(latest.get(model)).device;
        if (thermistor && !((Inputs) device).measuresOhms()) {
            throw new BadInputException("`" + model.id() + "` cannot read a thermistor. Choose another sensor.");
        } else if (!thermistor && layout.sensor() != Sensor.MILLIVOLTS && device instanceof GenericVoltmeter) {
            throw new BadInputException(
                    "`" + model.id() + "` reads no degrees. Choose the sensor millivolts or thermistor.");
        }
        return port;
    }

    private String input(Model model, Pickup pickup) {
        return take(model, unit -> {
            Inputs inputs = (Inputs) unit.device;
            List<Integer> numbers = inputs.inputNumbers();
            if (unit.inputsUsed == numbers.size()) {
                return Optional.empty();
            }
            int number = numbers.get(unit.inputsUsed++);
            inputs.connect(number, pickup);
            return Optional.of(numbers.size() == 1 ? "" : "/" + number);
        });
    }

    /** An output that cannot reach the voltage is left out, unless the model has none that can. */
    private String power(Model model, Station station, double neededVolts) {
        return take(model, unit -> {
            List<? extends Terminals> all = unit.device.terminals();
            double best =
                    all.stream().mapToDouble(Terminals::highestVolts).max().orElseThrow();
            for (int i = 0; i < all.size() && (unit.wired.isEmpty() || !unit.device.hasOneSwitch()); i++) {
                if (all.get(i).highestVolts() >= Math.min(neededVolts, best) && unit.wired.add(all.get(i))) {
                    station.wire(all.get(i), layout.leadOhms());
                    return Optional.of(all.size() == 1 ? "" : "/" + (i + 1));
                }
            }
            return Optional.empty();
        });
    }

    /** Wires a free port of the model's latest unit, or else of a new one, and returns its name. */
    private String take(Model model, Function<Unit, Optional<String>> wireFreePort) {
        Function<Unit, Optional<String>> named =
                unit -> wireFreePort.apply(unit).map(port -> unit.name + port);
        return Optional.ofNullable(latest.get(model))
                .flatMap(named)
                .or(() -> named.apply(addUnit(model)))
                .orElseThrow();
    }

    private Unit addUnit(Model model) {
        int number = units.size() + 1;
        double noise = Batteries.noise(layout.cells().get(0), layout.conditions());
        Unit unit = new Unit(
                model.prefix() + counts.merge(model.prefix(), 1, Integer::sum),
                model,
                model.maker().apply(new Nameplate(number, layout.seed() * 1_000_003 + number, noise)));
        units.add(unit);
        latest.put(model, unit);
        return unit;
    }
}

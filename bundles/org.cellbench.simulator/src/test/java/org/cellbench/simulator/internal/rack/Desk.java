package org.cellbench.simulator.internal.rack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellbench.core.Cell;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.instrument.simulation.RackLedger.CellAccount;
import org.cellbench.simulator.internal.device.Device;
import org.cellbench.simulator.internal.device.Medium;
import org.cellbench.simulator.internal.fault.FaultRequest;
import org.cellbench.simulator.internal.wiring.Station;

/** A rack's cells and instruments with no links, in virtual time. Commands go to the instrument last chosen. */
final class Desk {
    private final Assembly assembly;
    private Device device;
    private Medium medium = Medium.SOCKET;
    private double now;

    Desk(RackLayout layout, String instrument) {
        assembly = new Assembly(layout);
        device = find(instrument);
    }

    /** One half-charged Li-ion cell of 2 Ah. */
    static RackLayout oneCell() {
        return new RackLayout()
                .channels(1)
                .cells(List.of(Cell.of("liion", 2, 1)))
                .condition("soc", "50 %");
    }

    static Desk supply(String model) {
        return new Desk(oneCell().models(Role.SUPPLY, model), model.startsWith("keithley") ? "smu1" : "psu1");
    }

    static Desk load(String model) {
        return new Desk(oneCell().models(Role.LOAD, model), "load1");
    }

    private Device find(String name) {
        return assembly.units().stream()
                .filter(unit -> unit.name.equals(name))
                .findFirst()
                .orElseThrow()
                .device;
    }

    Desk to(String instrument) {
        device = find(instrument);
        return this;
    }

    Desk over(Medium chosen) {
        medium = chosen;
        return this;
    }

    /** Sends messages that must be taken without a reply or a complaint. */
    Desk send(String... messages) {
        for (String message : messages) {
            long before = device.traffic().rejections();
            assertThat(tell(message)).as(message).isEmpty();
            assertThat(device.traffic().rejections())
                    .as("%s", device.traffic().rejected())
                    .isEqualTo(before);
        }
        return this;
    }

    Optional<String> tell(String message) {
        return device.answer(message, medium, now);
    }

    String ask(String query) {
        return tell(query).orElseThrow(() -> new AssertionError(device.traffic().rejected()));
    }

    double number(String query) {
        return Double.parseDouble(ask(query));
    }

    double[] numbers(String query) {
        return Stream.of(ask(query).split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The code that a message leaves in the error queue. */
    int errorOf(String message) {
        tell(message);
        return Integer.parseInt(ask("SYST:ERR?").split("[, ]", -1)[0]);
    }

    Desk pass(double seconds) {
        now += seconds;
        return this;
    }

    Desk suffer(String line) {
        FaultRequest request = FaultRequest.parse(line);
        if (request.fault().isOfWiring()) {
            station().change(now, () -> station().faults().begin(request));
        } else {
            device.faults().begin(request);
            device.begin(request.fault(), now);
        }
        return this;
    }

    CellAccount cell() {
        return station().account(now);
    }

    Station station() {
        return assembly.channels().get(0).station();
    }
}

package org.cellbench.tests.instruments;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cellbench.instrument.simulation.Rack;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.instrument.simulation.RackLayout.Timing;
import org.cellbench.instrument.simulation.RackLayout.Via;
import org.cellbench.instrument.simulation.RackLedger;
import org.cellbench.tests.Product;
import org.cellbench.tests.TestRack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every built-in driver completes a run of the built product, in its role, against its simulated instrument. */
class EveryFamilyRunsTest {
    private static final String NONE = RackLayout.NONE;
    private static final String PLAN = """
            plan: Every family
            cell: {chemistry: nimh, capacity: 2000 mAh}
            sample: 200 ms
            steps:
              - charge: 500 mA
                until: time >= 2 s
              - rest: 1 s
              - discharge: 400 mA
                until: time >= 2 s
            """;

    @Test
    void inOneRunOverSocketsAndSerialPorts(@TempDir Path folder) {
        RackLayout layout = new RackLayout()
                .channels(13)
                .timing(Timing.INSTANT)
                .transports(Via.TCP, Via.SERIAL)
                .condition("soc", "50%")
                .models(
                        Role.SUPPLY,
                        "rigol-dp800",
                        "siglent-spd3303x",
                        "siglent-spd1000x",
                        "keysight-e36300",
                        "keysight-e3631a",
                        "keysight-e364xa",
                        "keysight-n6700",
                        "rs-hmp4040",
                        "rs-ngl200",
                        "korad-ka3005p",
                        "generic-supply",
                        "keithley-2400",
                        "keithley-2450")
                .models(Role.LOAD, "rigol-dl3000", "siglent-sdl1000x", "bk-8600", "itech-it8500", "generic-load")
                .models(Role.THERMOMETER, "keysight-34970a", "keysight-daq970a", "keithley-2700", "srs-sr630")
                .models(Role.VOLTMETER, "generic-voltmeter", NONE, NONE, NONE, NONE)
                .models(Role.RELAY, "generic-relay", NONE, NONE, NONE, NONE)
                .models(Role.CHAMBER, NONE, "espec-chamber");
        Product product = new Product(folder);
        try (TestRack rack = TestRack.start(folder, layout)) {
            assertThat(rack.rack().instruments().stream().map(Rack.Served::driver))
                    .hasSameElementsAs(TestRig.builtIn().driverIds());
            // A Korad tells one command from the next by the pause between them.
            String bench = rack.rack().benchFile().replace("korad-ka3005p,", "korad-ka3005p, gap: 80 ms,");

            Product.Result run = product.succeed(
                    "run",
                    product.write("plan.yaml", PLAN),
                    "--bench",
                    product.write("bench.yaml", bench),
                    "--data",
                    "data",
                    "--json");

            assertThat(run.rows()).hasSize(13).allMatch(row -> row.get("state").equals("finished"));
            RackLedger ledger = rack.ledger();
            assertThat(ledger.isAnyOutputOn()).isFalse();
            assertThat(ledger.channels()).allSatisfy((name, cell) -> {
                assertThat(cell.overlapSeconds()).as(name).isZero();
                assertThat(cell.totals().chargeAh() * 3600).as(name).isGreaterThan(0.9 * 0.5 * 2);
                assertThat(cell.totals().dischargeAh() * 3600).as(name).isGreaterThan(0.9 * 0.4 * 2);
            });
            assertThat(ledger.rejected())
                    .as("only the plain load's Von, which it does not have")
                    .allMatch(command -> command.contains("VOLT:ON"));
        }
    }
}

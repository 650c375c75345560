package org.cellbench.tests.transports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.instrument.simulation.RackLayout.Via;
import org.cellbench.instrument.simulation.RackLedger;
import org.cellbench.tests.Product;
import org.cellbench.tests.TestRack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built product completes a run over each transport. */
class TransportsRunTest {
    @TempDir
    Path folder;

    @Test
    void everyChannelChargesDischargesAndFinishesThoughItsLinksAreLostOnce() {
        // Each channel's supply and load are on one kind of link, and so share a Prologix adapter.
        RackLayout layout = new RackLayout()
                .channels(6)
                .condition("soc", "50%")
                .models(Role.SUPPLY, "keysight-e364xa")
                .models(Role.THERMOMETER, RackLayout.NONE)
                .transports(
                        Via.VXI11,
                        Via.VXI11,
                        Via.HISLIP,
                        Via.HISLIP,
                        Via.PROLOGIX,
                        Via.PROLOGIX,
                        Via.PROLOGIX_SERIAL,
                        Via.PROLOGIX_SERIAL,
                        Via.TCP,
                        Via.TCP,
                        Via.TCP,
                        Via.TCP);
        StandIns.compile("visa", folder);
        Product product = new Product(folder).withEnvironment("LD_LIBRARY_PATH", folder.toString());
        product.write("plan.yaml", """
                plan: Both ways
                cell: {chemistry: nimh, capacity: 2000 mAh}
                sample: 0.2 s
                steps: [{charge: 0.5 A, for: 2 s}, {discharge: 0.5 A, for: 2 s}]
                """);

        try (TestRack rack = TestRack.start(folder, layout)) {
            String bench = rack.rack()
                    .benchFile()
                    .replaceAll("((?:psu|load)5: .*)TCPIP::127.0.0.1::(\\d+)::SOCKET", "$1GPIB$2::5::INSTR")
                    .replaceAll("TCPIP::127.0.0.1::(\\d+)::SOCKET", "USB0::0x1AB1::0x0E11::$1::INSTR");
            assertThat(bench).contains("inst0", "hislip0", "PRLGX-TCPIP", "PRLGX-ASRL", "GPIB", "USB0");
            product.write("bench.yaml", bench);
            try (Product.Started run =
                    product.start("run", "plan.yaml", "--bench", "bench.yaml", "--data", "data", "--json")) {
                Product.until(() ->
                        rack.ledger().channel("A1").isOn() || !run.process().isAlive());
                rack.inject("drop-link all");
                Product.Result result = run.await();

                assertThat(result.rows())
                        .as(result.out() + result.err())
                        .extracting(row -> row.get("state"))
                        .hasSize(6)
                        .containsOnly("finished");
            }
            assertThat(rack.ledger().isAnyOutputOn()).isFalse();
            assertThat(rack.ledger().channels().values()).allSatisfy(cell -> {
                assertThat(cell.periods())
                        .extracting(RackLedger.OnPeriod::charges)
                        .contains(true, false);
                assertThat(cell.overlapSeconds()).isZero();
            });
        }
    }
}

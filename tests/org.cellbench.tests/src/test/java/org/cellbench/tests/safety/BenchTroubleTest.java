package org.cellbench.tests.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cellbench.core.run.Checkpoint;
import org.cellbench.core.run.RunState;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.instrument.simulation.RackLedger;
import org.cellbench.store.Store;
import org.cellbench.store.internal.SqliteStores;
import org.cellbench.tests.Product;
import org.cellbench.tests.TestRack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What befalls the instruments of a real-time run of the built product. */
class BenchTroubleTest {
    @TempDir
    Path folder;

    private Checkpoint checkpoint(int run) {
        try (Store store = new SqliteStores().read(folder.resolve("data"))) {
            return store.run(run).checkpoint();
        }
    }

    @Test
    void aPowerCycleIsSurvivedAndAFrontPanelAnExchangeAndAChamberAlarmStopOnlyTheirOwnChannels() {
        Product product = new Product(folder);
        product.write(
                "plan.yaml", "plan: Long\ncell: {chemistry: nimh, capacity: 2 Ah}\nsteps: [{charge: 0.5C, for: 1 h}]");
        RackLayout layout = new RackLayout()
                .channels(4)
                .models(Role.SUPPLY, "keysight-e364xa")
                .models(Role.CHAMBER, "espec-chamber");
        try (TestRack rack = TestRack.start(folder, layout)) {
            try (Engine engine = new Engine(product, "run", "plan.yaml", "--bench", rack.bench(), "--data", "data")) {
                engine.until(() -> rack.ledger().channels().values().stream().allMatch(RackLedger.CellAccount::isOn)
                        && IntStream.rangeClosed(1, 4)
                                .allMatch(run -> checkpoint(run).micros() > 1_500_000));
                List.of("power-cycle psu1", "front-panel psu2", "front-panel-off psu3")
                        .forEach(rack::inject);
                engine.until(() -> rack.ledger().channel("A1").periods().size() == 2
                        && checkpoint(2).state() == RunState.FAULTED
                        && checkpoint(3).state() == RunState.FAULTED);
                assertThat(rack.ledger().channel("A1").amps()).isCloseTo(1, within(0.02));
                assertThat(checkpoint(2).message()).contains("panel");
                assertThat(checkpoint(3).message()).contains("panel");
                assertThat(rack.ledger().channel("A2").isOn()).isFalse();
                assertThat(rack.ledger().channel("A4").periods()).hasSize(1);

                rack.inject("chamber-alarm all");
                assertThat(engine.started.await().exit()).isEqualTo(1);
                assertThat(checkpoint(4).message()).containsIgnoringCase("alarm");
                assertThat(rack.ledger().isAnyOutputOn()).isFalse();
            }
            rack.inject("clear");
            rack.inject("swap-identity load4");
            Product.Result refused = product.run("resume", 4, "--clear-fault", "--data", "data", "--no-guardian");
            assertThat(refused.err()).contains("instruments have changed");
            assertThat(rack.ledger().channel("A4").periods()).hasSize(1);
            try (Engine accepted = new Engine(
                    product, "resume", 4, "--clear-fault", "--accept-instruments", "--data", "data", "--no-guardian")) {
                accepted.until(() -> rack.ledger().channel("A4").isOn());
            }
            try (Engine remembered = new Engine(product, "resume", "--data", "data", "--no-guardian")) {
                remembered.until(() -> rack.ledger().channel("A4").isOn());
            }
        }
    }
}

package org.cellbench.tests.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.cellbench.core.run.StepSummary;
import org.cellbench.core.run.Totals;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.instrument.simulation.RackLayout.Via;
import org.cellbench.instrument.simulation.RackLedger;
import org.cellbench.store.Store;
import org.cellbench.store.StoredRun;
import org.cellbench.store.internal.SqliteStores;
import org.cellbench.tests.Product;
import org.cellbench.tests.TestRack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real kills at random moments of a real-time run. Times are asserted only in the long campaign; see docs/safety.md. */
class KillCampaignTest {
    private static final int CHANNELS = 4;
    private static final double AMPS = 1;
    private static final String PLAN = """
            plan: Kills
            cell: {chemistry: nimh, capacity: 2000 mAh}
            sample: 0.5 s
            steps:
              - repeat: 100000
                steps:
                  - {charge: 1 A, for: 3 s}
                  - {discharge: 1 A, for: 2.7 s}
                  - rest: 0.5 s
            """;

    @TempDir
    Path folder;

    private final SplittableRandom random = new SplittableRandom(5);
    private final List<Double> offSeconds = new ArrayList<>();

    @Test
    void everyKillEndsWithTheOutputsOffACleanStoreAndAResumedRun() {
        int kills = Integer.getInteger("campaign.kills", 2);
        Product product = new Product(folder);
        RackLayout layout = new RackLayout()
                .channels(CHANNELS)
                .models(Role.SUPPLY, "rigol-dp800", "korad-ka3005p", "keysight-e36300", "siglent-spd1000x")
                .transports(Via.TCP, Via.SERIAL);
        try (TestRack rack = TestRack.start(folder, layout)) {
            Object[] command = {"run", product.write("plan.yaml", PLAN), "--bench", rack.bench(), "--data", "data"};
            for (int kill = 1; kill <= kills; kill++) {
                killWhileRunning(product, rack, command);
                command = new Object[] {"resume", "--data", "data"};
                if (kill % 5 == 0) {
                    killWhileStarting(product, rack, command);
                }
                product.succeed("verify", "--data", "data");
            }
            try (Engine last = new Engine(product, command)) {
                awaitEveryChannel(last, rack);
            }
            product.succeed("verify", "--data", "data");
            audit(rack.ledger(), kills);
        }
    }

    private static void awaitEveryChannel(Engine engine, TestRack rack) {
        RackLedger before = rack.ledger();
        engine.until(() -> rack.ledger().channels().entrySet().stream()
                .allMatch(cell -> cell.getValue().periods().size()
                        > before.channel(cell.getKey()).periods().size()));
    }

    private void killWhileRunning(Product product, TestRack rack, Object[] command) {
        try (Engine engine = new Engine(product, command)) {
            awaitEveryChannel(engine, rack);
            ProcessHandle guardian = engine.guardian();
            Engine.sleep(random.nextDouble(3));
            double killed = rack.ledger().seconds();
            engine.kill();
            Product.until(() -> Engine.isGone(guardian));
            assertThat(rack.ledger().isAnyOutputOn()).isFalse();
            offSeconds.add(Math.max(0, Engine.lastOff(rack.ledger()) - killed));
        }
    }

    private void killWhileStarting(Product product, TestRack rack, Object[] command) {
        try (Engine engine = new Engine(product, command)) {
            ProcessHandle guardian = engine.guardian();
            Engine.sleep(random.nextDouble(2));
            engine.kill();
            Product.until(() -> Engine.isGone(guardian));
            assertThat(rack.ledger().isAnyOutputOn()).isFalse();
        }
    }

    private void audit(RackLedger ledger, int kills) {
        Collections.sort(offSeconds);
        double worst = offSeconds.get(kills - 1);
        double worstError = 0;
        try (Store store = new SqliteStores().read(folder.resolve("data"))) {
            assertThat(store.runs()).hasSize(CHANNELS);
            for (StoredRun run : store.runs()) {
                RackLedger.CellAccount truth = ledger.channel(run.header().channel());
                assertThat(run.checkpoint().reason())
                        .as(run.checkpoint().message())
                        .isEqualTo("signal");
                assertThat(run.events())
                        .filteredOn(event -> event.kind().equals("resume"))
                        .isNotEmpty();
                assertThat(truth.overlapSeconds()).isZero();
                assertThat(truth.isOn()).isFalse();
                Totals counted = run.steps().stream().map(StepSummary::totals).reduce(Totals.ZERO, Totals::plus);
                Totals error = truth.totals().minus(counted);
                worstError = Math.max(
                        worstError, (Math.abs(error.chargeAh()) + Math.abs(error.dischargeAh())) * 3600 / AMPS / kills);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%d kills: the last output was off after %.2f s at the median and %.2f s at worst;"
                        + " the worst channel's count is out by %.2f s of current a kill%n",
                kills,
                offSeconds.get(kills / 2),
                worst,
                worstError);
        if (System.getProperty("campaign.kills") != null) {
            assertThat(worst).isLessThan(3);
            assertThat(worstError).isLessThan(4);
        }
    }
}

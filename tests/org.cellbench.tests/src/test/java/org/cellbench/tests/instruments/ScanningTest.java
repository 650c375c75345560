package org.cellbench.tests.instruments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellbench.tests.instruments.TestRig.await;
import static org.cellbench.tests.instruments.TestRig.failure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.cellbench.bench.Rig;
import org.cellbench.bench.internal.BenchFiles;
import org.cellbench.bench.internal.station.Plugins;
import org.cellbench.core.Problems;
import org.cellbench.core.Sample;
import org.cellbench.instrument.channel.ChannelPort;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.Identity;
import org.cellbench.instrument.driver.Instrument;
import org.cellbench.instrument.driver.Meter;
import org.cellbench.instrument.driver.Model;
import org.cellbench.instrument.driver.Port;
import org.cellbench.instrument.driver.Rating;
import org.cellbench.instrument.driver.Role;
import org.cellbench.instrument.link.InstrumentException;
import org.cellbench.instrument.link.Wire;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.tests.Product;
import org.cellbench.tests.TestRack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How a channel uses its scanner, on a clock that the test moves and with scans that end when the test says. */
class ScanningTest {
    private static final long SECOND = 1_000_000;

    private final AtomicLong clock = new AtomicLong();
    private final AtomicInteger begun = new AtomicInteger();
    private final BlockingQueue<Double> temperatures = new LinkedBlockingQueue<>();
    private TestRack rack;
    private Rig rig;
    private ChannelPort cell;

    private final class HeldScanner implements Driver, Instrument, Meter {
        @Override
        public String id() {
            return "held";
        }

        @Override
        public String description() {
            return "A scanner that waits for the test";
        }

        @Override
        public Model model(String name) {
            return Model.of(Port.of("101", Rating.UNKNOWN, Role.THERMOCOUPLE));
        }

        @Override
        public Instrument attach(Wire wire) {
            return this;
        }

        @Override
        public Identity identify() {
            return Identity.parse("ACME,T1,1,1");
        }

        @Override
        public Meter meter() {
            return this;
        }

        @Override
        public Map<Input, Double> read(Set<Input> inputs) throws InstrumentException {
            begun.incrementAndGet();
            try {
                return Map.of(inputs.iterator().next(), temperatures.take());
            } catch (InterruptedException e) {
                throw InstrumentException.link("was given up.");
            }
        }
    }

    @BeforeEach
    void connect(@TempDir Path folder) {
        rack = TestRack.start(folder, new RackLayout().channels(1).timing(RackLayout.Timing.INSTANT));
        Plugins plugins = TestRig.builtIn();
        plugins.addDriver(new HeldScanner());
        rig = new BenchFiles(plugins)
                .parse("bench.yaml", rack.rack().benchFile().replace("keysight-34970a", "held"), new Problems())
                .orElseThrow()
                .connect(List.of("A1"), clock::get, Optional.empty());
        cell = rig.channels().get(0);
    }

    @AfterEach
    void disconnect() {
        temperatures.add(0.0);
        rig.close();
        rack.close();
    }

    @Test
    void aSlowScannerHoldsUpNoSampleUntilItsTemperatureIsTwoSecondsOld() {
        CompletableFuture<Sample> first = cell.read();
        Product.until(() -> begun.get() == 1);
        clock.addAndGet(SECOND);
        temperatures.add(21.0);
        assertThat(await(first).celsius()).isEqualTo(21);

        clock.addAndGet(SECOND);
        assertThat(await(cell.read()).celsius())
                .as("while the next scan goes on")
                .isEqualTo(21);

        clock.addAndGet(2 * SECOND);
        CompletableFuture<Sample> third = cell.read();
        temperatures.add(22.0);
        assertThat(await(third).celsius()).isEqualTo(22);
    }

    @Test
    void aSuddenZeroIsAnOpenThermocoupleButCoolingThroughZeroIsNot() {
        List<Double> accepted = new ArrayList<>();
        for (double celsius : new double[] {1, 0, 25}) {
            accepted.add(await(readAt(celsius)).celsius());
        }
        assertThat(accepted).containsExactly(1.0, 0.0, 25.0);
        assertThat(failure(readAt(0))).hasMessageContaining("thermocouple is open");
    }

    private CompletableFuture<Sample> readAt(double celsius) {
        clock.addAndGet(3 * SECOND);
        temperatures.add(celsius);
        return cell.read();
    }
}

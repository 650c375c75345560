package org.cellbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cellbench.core.Cell;
import org.cellbench.instrument.simulation.Rack;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.instrument.simulation.RackLayout.Timing;
import org.cellbench.instrument.simulation.RackLayout.Via;
import org.cellbench.instrument.simulation.RackLedger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Clients that others wrote for the real instruments and protocols must be content with the simulated ones. */
class OutsideClientsTest {
    private static final String PYTHON = "/usr/bin/python3";
    private static final String SIGROK = "/usr/bin/sigrok-cli";
    private static final int MODULE_MISSING = 77;

    @TempDir
    Path folder;

    private static RackLayout oneCell() {
        return new RackLayout()
                .channels(1)
                .cells(List.of(Cell.of("liion", 2, 1)))
                .condition("soc", "50 %")
                .condition("ambient", "20 degC");
    }

    @ParameterizedTest
    @EnumSource(names = {"TCP", "SERIAL", "VXI11"})
    void pyvisaChargesDischargesAndScans(Via via) throws IOException {
        RackLayout layout = oneCell().transports(via);
        try (TestRack rack = TestRack.start(folder, via == Via.VXI11 ? layout.portmapper(0) : layout)) {
            List<String> lines = python(
                    "cycle",
                    String.valueOf(rack.rack().portmapper().orElse(0)),
                    rack.address("psu1"),
                    rack.address("load1"),
                    rack.address("daq1"));
            assertThat(numbers(lines)).containsExactly(new double[] {0.5, 1, 20}, within(0.1));
            assertCycledOnce(rack);
        }
    }

    @Test
    void pyvisaReadsTheIdentityOfEveryFamilyThatHasOne() throws IOException {
        RackLayout layout = oneCell()
                .channels(12)
                .timing(Timing.INSTANT)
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
                        "generic-supply",
                        "keithley-2400",
                        "keithley-2450")
                .models(Role.LOAD, "rigol-dl3000", "siglent-sdl1000x", "bk-8600", "itech-it8500", "generic-load")
                .models(Role.THERMOMETER, "keysight-34970a", "keysight-daq970a", "keithley-2700", "srs-sr630");
        try (TestRack rack = TestRack.start(folder, layout)) {
            List<String> identities = python(
                    "identify",
                    rack.rack().instruments().stream().map(Rack.Served::address).toArray(String[]::new));
            assertThat(identities.stream().map(identity -> identity.split(",", -1)[1].strip()))
                    .containsOnly(
                            "DP832",
                            "SPD3303X",
                            "SPD1168X",
                            "E36312A",
                            "E3631A",
                            "E3644A",
                            "N6700B",
                            "HMP4040",
                            "NGL202",
                            "Simulated supply",
                            "MODEL 2400",
                            "MODEL 2450",
                            "DL3031A",
                            "SDL1020X-E",
                            "8600",
                            "IT8512+",
                            "Simulated load",
                            "34970A",
                            "DAQ970A",
                            "MODEL 2700",
                            "SR630");
        }
    }

    @ParameterizedTest
    @CsvSource({"keithley-2400,PROLOGIX_SERIAL", "keithley-2450,TCP"})
    void pymeasureCyclesACellWithItsOwnSourceMeterDriver(String model, Via via) throws IOException {
        try (TestRack rack =
                TestRack.start(folder, oneCell().models(Role.SUPPLY, model).transports(via))) {
            assertThat(numbers(python(model, rack.address("smu1"))))
                    .containsExactly(new double[] {0.5, -0.5}, within(0.001));
            assertCycledOnce(rack);
        }
    }

    @Test
    void sigrokChargesWithADp832AndSeesItsProtectionTrip() throws IOException {
        try (TestRack rack = TestRack.start(folder, oneCell())) {
            String driver = "--driver=scpi-pps:conn=tcp-raw/127.0.0.1/"
                    + rack.address("psu1").split("::", -1)[2];
            run(
                    SIGROK,
                    driver,
                    "--channel-group=1",
                    "--set",
                    "--config=voltage_target=4.2:current_limit=0.5:enabled=on");
            Product.until(() -> rack.ledger().channel("A1").amps() == 0.5);
            assertThat(run(SIGROK, driver, "--samples=2", "--channels=I1"))
                    .hasSize(2)
                    .allMatch(line -> line.matches("I1: (499|500)\\.\\d+ mA DC"));
            assertThat(run(SIGROK, driver, "--channel-group=1", "--get=regulation"))
                    .containsExactly("'CC'");

            run(SIGROK, driver, "--channel-group=1", "--set", "--config=ovp_threshold=3:ovp_enabled=on");
            Product.until(() -> !rack.ledger().isAnyOutputOn());
            assertThat(run(SIGROK, driver, "--channel-group=1", "--get=ovp_active"))
                    .containsExactly("true");
            assertThat(rack.ledger().rejected()).isEmpty();
        }
    }

    private static void assertCycledOnce(TestRack rack) {
        RackLedger ledger = rack.ledger();
        assertThat(ledger.rejected()).isEmpty();
        assertThat(ledger.isAnyOutputOn()).isFalse();
        assertThat(ledger.channel("A1").periods())
                .extracting(RackLedger.OnPeriod::charges)
                .containsExactly(true, false);
    }

    private static double[] numbers(List<String> lines) {
        return lines.stream().mapToDouble(Double::parseDouble).toArray();
    }

    private List<String> python(String task, String... arguments) throws IOException {
        Path script = Product.checkout().resolve("tests/org.cellbench.tests/src/test/python/rack_clients.py");
        return run(Stream.concat(Stream.of(PYTHON, script.toString(), task), Stream.of(arguments))
                .toArray(String[]::new));
    }

    /** Where a client is not installed the test is skipped, except in CI, which installs them all. */
    private List<String> run(String... command) throws IOException {
        boolean required = System.getenv("CI") != null;
        assumeTrue(required || Files.isExecutable(Path.of(command[0])), "Skipped: " + command[0] + " is not installed");
        Path out = Files.createTempFile(folder, "client", ".out");
        Path err = Files.createTempFile(folder, "client", ".err");
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try (Product.Started client = new Product.Started(process, out, err)) {
            Product.Result result = client.await();
            assumeTrue(required || result.exit() != MODULE_MISSING, "Skipped: " + result.err());
            assertThat(result.exit()).as(result.err()).isZero();
            return result.out().lines().toList();
        }
    }
}

package org.cellbench.tests.safety;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.AttachingConnector;
import com.sun.jdi.connect.Connector;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.instrument.simulation.RackLayout.Via;
import org.cellbench.instrument.simulation.RackLedger;
import org.cellbench.store.Store;
import org.cellbench.store.internal.SqliteStores;
import org.cellbench.tests.Product;
import org.cellbench.tests.TestRack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The guardian of the built product, against a rack. */
class GuardianTest {
    @TempDir
    Path folder;

    private Product product;
    private TestRack rack;

    @BeforeEach
    void prepare() {
        product = new Product(folder);
        product.write(
                "plan.yaml", "plan: Long\ncell: {chemistry: nimh, capacity: 2 Ah}\nsteps: [{charge: 0.2C, for: 1 h}]");
        rack = TestRack.start(
                folder,
                new RackLayout()
                        .channels(2)
                        .models(Role.SUPPLY, "rigol-dp800", "korad-ka3005p")
                        .transports(Via.TCP, Via.SERIAL));
    }

    @AfterEach
    void stopTheRack() {
        rack.close();
    }

    private Engine run(String data, Object... more) {
        return charging(
                Stream.concat(Stream.of("run", "plan.yaml", "--bench", rack.bench(), "--data", data), Stream.of(more))
                        .toArray());
    }

    private Engine charging(Object... command) {
        Engine engine = new Engine(product, command);
        engine.started.awaitOutput("A1 ");
        engine.until(this::areAllOn);
        return engine;
    }

    private boolean areAllOn() {
        return rack.ledger().channels().values().stream().allMatch(RackLedger.CellAccount::isOn);
    }

    private void awaitAllOff() {
        Product.until(() -> !rack.ledger().isAnyOutputOn());
    }

    private String log() {
        Path log = folder.resolve("data/guardian/guardian.log");
        return Files.exists(log) ? Product.read(log) : "";
    }

    private String events() {
        try (Store store = new SqliteStores().read(folder.resolve("data"))) {
            return store.run(1).events().stream()
                    .map(event -> event.kind() + ": " + event.message())
                    .collect(Collectors.joining("\n"));
        }
    }

    @Test
    void itIgnoresAFreezeOfBothAndKillsAnEngineThatHangsAlone() {
        try (Engine engine = run("data")) {
            long guardian = engine.guardian().pid();
            Engine.signal("STOP", guardian, engine.pid());
            Engine.sleep(11);
            Engine.signal("CONT", guardian);
            Engine.sleep(1);
            Engine.signal("CONT", engine.pid());
            engine.until(() -> events().contains("Readings are back") && areAllOn());
            assertThat(log()).isEmpty();

            Engine.signal("STOP", engine.pid());
            awaitAllOff();
            assertThat(engine.started.await().exit()).isEqualTo(137);
            Product.until(() -> log().contains("hung, and was killed"));
        }
    }

    @Test
    void theHeartbeatStopsWithTheSchedulerThoughTheProcessLives() throws Exception {
        product.withEnvironment(
                "CELLBENCH_JAVA_OPTS", "-agentlib:jdwp=transport=dt_socket,server=y,suspend=n,address=127.0.0.1:0");
        try (Engine engine = run("data")) {
            AttachingConnector socket = Bootstrap.virtualMachineManager().attachingConnectors().stream()
                    .filter(connector -> connector.transport().name().equals("dt_socket"))
                    .findFirst()
                    .orElseThrow();
            Map<String, Connector.Argument> address = socket.defaultArguments();
            Objects.requireNonNull(address.get("hostname")).setValue("127.0.0.1");
            Objects.requireNonNull(address.get("port"))
                    .setValue(Product.read(engine.started.outFile()).replaceAll("\\D", ""));
            VirtualMachine debugged = socket.attach(address);
            debugged.allThreads().stream()
                    .filter(thread -> thread.name().equals("channels"))
                    .forEach(ThreadReference::suspend);
            awaitAllOff();
            assertThat(engine.started.await().exit()).isEqualTo(137);
        }
    }

    @Test
    void itOutlivesItsEnginesProcessGroupHasItsDropinsAndLeavesNothingBehind() throws IOException {
        Path profile = Product.checkout()
                .resolve("bundles/org.cellbench.instrument.scpi/src/main/resources/profiles/korad-ka3005p.yaml");
        product.write("more/own-supply.yaml", Product.read(profile).replace("korad-ka3005p", "own-supply"));
        product.write("bench.yaml", Product.read(rack.bench()).replace("korad-ka3005p", "own-supply"));
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        // Its parent never reaps it, so the lock files of its serial ports name a process that seems to live.
        ProcessBuilder shell = new ProcessBuilder(
                        "sh",
                        "-c",
                        "setsid sh \"$0\" run plan.yaml --bench bench.yaml --data data --dropins more 2>&1 & exec sleep 600 >&-",
                        Product.checkout()
                                .resolve("releng/product/target/cellbench/bin/cellbench")
                                .toString())
                .directory(folder.toFile());
        shell.environment().put("CELLBENCH_JAVA_OPTS", "-Djava.io.tmpdir=" + temporary);
        Process parent = shell.start();
        try {
            Product.until(this::areAllOn);
            ProcessHandle engine = parent.children().findFirst().orElseThrow();
            ProcessHandle guardian = Engine.guardiansOf(engine).get(0);
            Files.delete(folder.resolve("more/own-supply.yaml"));
            Engine.sleep(2);
            Engine.signal("KILL", -engine.pid());

            assertThat(new String(parent.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .contains("A1 start");
            Product.until(() -> Engine.isGone(guardian));
            assertThat(rack.ledger().isAnyOutputOn()).isFalse();
            assertThat(temporary).isEmptyDirectory();
        } finally {
            parent.descendants().forEach(ProcessHandle::destroyForcibly);
            parent.destroyForcibly();
        }
    }

    @Test
    void oneThatDiesIsReplacedAndItsSuccessorKeepsTryingALostInstrument() {
        try (Engine engine = run("data")) {
            ProcessHandle first = engine.guardian();
            first.destroyForcibly();
            engine.until(() -> events().contains("warning: The guardian has ended") && !first.isAlive());
            ProcessHandle second = engine.guardian();
            // It finds its orders in the pipe, even if it is not yet ready when the engine dies.
            Engine.sleep(0.5);
            rack.inject("hang psu1");

            engine.kill();
            Product.until(() -> log().contains("off\tA2"));
            assertThat(rack.ledger().channel("A1").isOn()).isTrue();
            // As a service manager tells all that is left to end.
            second.destroy();
            rack.inject("clear psu1");
            Product.until(() -> Engine.isGone(second));
            assertThat(rack.ledger().isAnyOutputOn()).isFalse();
        }
    }

    @Test
    void itNeverSwitchesOffUnderANewEngineEvenOfAnotherDataFolder() {
        try (Engine old = run("data")) {
            ProcessHandle late = old.guardian();
            Engine.signal("STOP", late.pid());
            old.kill();
            try (Engine next = new Engine(product, "run", "plan.yaml", "--bench", rack.bench(), "--data", "other")) {
                next.started.awaitOutput("A1 start");
                next.started.awaitOutput("A2 start");
                next.until(this::areAllOn);
                Engine.signal("CONT", late.pid());
                Product.Result third = product.run("resume", "--data", "data");
                Product.until(() -> Engine.isGone(late));

                assertThat(third.exit()).isEqualTo(3);
                assertThat(third.err()).contains("Another Cellbench is using");
                assertThat(log()).contains("has a new engine").doesNotContain("\toff\t");
                assertThat(rack.ledger().channels().values())
                        .allMatch(cell -> cell.isOn() && cell.periods().size() == 2);

                ProcessHandle own = next.guardian();
                next.started.close();
                assertThat(Engine.isGone(own)).as("gone with a clean end").isTrue();
            }
        }
    }

    @Test
    void aResumeRightAfterAKillSaysWhenTheOutputsWentOff() {
        try (Engine killed = run("data")) {
            killed.until(() -> events().contains("start"));
            killed.kill();
            try (Engine resumed = charging("resume", "--data", "data")) {
                resumed.until(() -> events().contains("resume"));
                assertThat(events())
                        .contains("The guardian switched the outputs off")
                        .doesNotContain("gap");
            }
        }
    }

    @Test
    void aRunRefusesToStartWithoutOneUnlessToldTo() {
        // The engine has room for a heap of this size, and the guardian has not.
        product.withEnvironment("_JAVA_OPTIONS", "-Xms200m");
        Product.Result refused = product.run("run", "plan.yaml", "--bench", rack.bench(), "--data", "data");
        assertThat(refused.exit()).isEqualTo(3);
        assertThat(refused.err()).contains("could not be started", "heap", "--no-guardian");
        assertThat(rack.ledger().channels().values())
                .allMatch(cell -> cell.periods().isEmpty());
        try (Engine engine = run("data", "--no-guardian")) {
            assertThat(Engine.guardiansOf(engine.started.process().toHandle())).isEmpty();
        }
    }

    @Test
    void aServiceWaitsOutAFailingDiskAndIsRestartedAfterAKill() {
        try (Engine interrupted = run("data")) {
            interrupted.until(() -> events().contains("start"));
        }
        try (Engine service = new Engine(product, "serve", "--bench", rack.bench(), "--data", "data", "--port", 0)) {
            service.until(() -> areAllOn() && events().contains("resume"));
            Engine.shell("prlimit --pid " + service.pid() + " --fsize=1:");
            awaitAllOff();
            Engine.shell("prlimit --pid " + service.pid() + " --fsize=unlimited:");
            service.until(() -> areAllOn() && events().contains("pause: The store cannot be written"));
            // A kill before this is stored would leave the run paused, with no outputs to account for.
            service.until(() -> events().contains("resume: Continued by Cellbench"));

            ProcessHandle guardian = service.guardian();
            service.kill();
            Product.until(() -> log().contains("started again"));
            ProcessHandle again = ProcessHandle.of(
                            Long.parseLong(log().replaceAll("(?s).*started again, as process (\\d+).*", "$1")))
                    .orElseThrow();
            try {
                Product.until(() -> areAllOn()
                        && events().contains("The guardian switched the outputs off")
                        && Engine.isGone(guardian));
            } finally {
                again.destroy();
                Product.until(() -> Engine.isGone(again));
            }
            assertThat(rack.ledger().isAnyOutputOn()).isFalse();
        }
    }
}

package org.cellbench.tests.instruments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cellbench.tests.instruments.TestRig.CHARGE;
import static org.cellbench.tests.instruments.TestRig.DISCHARGE;
import static org.cellbench.tests.instruments.TestRig.await;
import static org.cellbench.tests.instruments.TestRig.failure;
import static org.cellbench.tests.instruments.TestRig.recover;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cellbench.bench.internal.station.Plugins;
import org.cellbench.core.Sample;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.Instrument;
import org.cellbench.instrument.driver.Output;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLayout.Timing;
import org.cellbench.tests.Product;
import org.cellbench.tests.TestRack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A third party's driver or transport that misbehaves harms only its own channels, whose outputs still go off. */
class PluginDriverTest {
    private final Plugins plugins = TestRig.builtIn();
    private final Semaphore never = new Semaphore(0);
    private final Map<String, Runnable> mischief = new ConcurrentHashMap<>();
    private final Driver driver = meddling(Driver.class, plugins.namedDriver("rigol-dl3000"));

    private TestRack rack;
    private TestRig rig;

    /** The real thing under another id, with some mischief before any method. */
    private <T> T meddling(Class<T> type, Object real) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    mischief.getOrDefault(method.getName(), () -> {}).run();
                    try {
                        Object result = method.invoke(real, arguments);
                        return switch (method.getName()) {
                            case "id" -> "acme";
                            case "equals" -> proxy == arguments[0];
                            case "attach" -> meddling(Instrument.class, result);
                            case "output" -> meddling(Output.class, result);
                            default -> result;
                        };
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                }));
    }

    @BeforeEach
    void startBothChannels(@TempDir Path folder) {
        plugins.addDriver(driver);
        rack = TestRack.start(
                folder, new RackLayout().channels(2).timing(Timing.INSTANT).condition("soc", "50%"));
        rig = new TestRig(plugins, rack.rack().benchFile().replaceFirst("rigol-dl3000", "acme"));
        await(rig.channel(0).apply(DISCHARGE));
        await(rig.channel(1).apply(CHARGE));
    }

    @AfterEach
    void theNeighbourWentOn() {
        try {
            assertThat(await(rig.channel(1).read()).amps()).isCloseTo(0.5, within(0.01));
        } finally {
            never.release(100);
            rig.close();
            rack.close();
        }
    }

    @Test
    void oneThatThrowsFailsTheReadingAndRecovers() {
        mischief.put("measure", () -> {
            throw new NoClassDefFoundError("com/acme/Frames");
        });
        assertThat(failure(rig.channel(0).read())).hasMessageContainingAll("load1", "com/acme/Frames");
        mischief.clear();
        assertThat(recover(rig.channel(0), DISCHARGE).amps()).isCloseTo(-0.4, within(0.01));
    }

    @Test
    void oneThatHangsIsGivenUpAndItsOutputGoesOff() {
        mischief.put("measure", never::acquireUninterruptibly);
        CompletableFuture<Sample> stuck = rig.channel(0).read();
        Product.until(never::hasQueuedThreads);
        assertThat(await(rig.channel(1).read()).amps()).isCloseTo(0.5, within(0.01));
        await(rig.channel(0).switchOff());
        assertThat(failure(stuck)).hasMessageContaining("hangs");
        assertThat(rack.ledger().channel("A1").isOn()).isFalse();
    }

    @Test
    void oneThatIsSlowToLoadIsNotTakenForHung(@TempDir Path folder) {
        AtomicBoolean loaded = new AtomicBoolean();
        mischief.put("attach", () -> {
            if (!loaded.getAndSet(true)) {
                CompletableFuture.delayedExecutor(6, TimeUnit.SECONDS).execute(never::release);
                never.acquireUninterruptibly();
            }
        });
        try (TestRack other =
                        TestRack.start(folder, new RackLayout().channels(1).timing(Timing.INSTANT));
                TestRig slow = new TestRig(plugins, other.rack().benchFile().replaceFirst("rigol-dl3000", "acme"))) {
            assertThat(await(slow.channel(0).read()).amps()).isCloseTo(0, within(0.01));
            assertThat(loaded).isTrue();
        }
    }

    @Test
    void oneThatIsRemovedStillSwitchesOffAndMayComeBack() {
        plugins.removeDriver(driver);
        assertThat(failure(rig.channel(0).read())).hasMessageContaining("`acme` is no longer installed");
        await(rig.channel(0).switchOff());
        assertThat(rack.ledger().channel("A1").isOn()).isFalse();
        plugins.addDriver(meddling(Driver.class, plugins.namedDriver("rigol-dl3000")));
        assertThat(recover(rig.channel(0), DISCHARGE).amps()).isCloseTo(-0.4, within(0.01));
    }
}

package org.cellbench.tests.plugins;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cellbench.conformance.DriverConformance;
import org.cellbench.conformance.Specimen;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.Instrument;
import org.cellbench.instrument.driver.Output;
import org.cellbench.instrument.driver.Role;
import org.cellbench.instrument.link.InstrumentException;
import org.cellbench.instrument.scpi.internal.Profiles;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every built-in driver passes the kit that third parties get, and the kit catches the faults that drivers have. */
class ConformanceTest {
    private final Profiles profiles = new Profiles();

    @TestFactory
    Stream<DynamicTest> everyBuiltInDriverConforms() {
        return profiles.ids().stream().flatMap(id -> checks(profiles.find(id).orElseThrow()));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "reports a load's current as positive, drives the current",
        "repeats the last reading, makes no reading of a missing reply",
        "asks before it switches off, switches off though no reply comes",
        "ignores a refused setting, notices a setting that was lost"
    })
    void theKitCatchesADriverThat(String flaw, String rule) {
        Driver sound = profiles.find("generic-load").orElseThrow();
        Driver flawed = wrap(
                Driver.class,
                sound,
                (method, call) -> method.equals("attach")
                        ? wrap(
                                Instrument.class,
                                (Instrument) call.call(),
                                (accessor, part) ->
                                        accessor.equals("output") ? flawed((Output) part.call(), flaw) : part.call())
                        : call.call());

        DynamicTest check = checks(flawed)
                .filter(test -> test.getDisplayName().contains(rule))
                .findFirst()
                .orElseThrow();

        assertThatThrownBy(check.getExecutable()::execute)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(rule);
    }

    private static Output flawed(Output output, String flaw) {
        Map<String, Object> last = new HashMap<>();
        return wrap(Output.class, output, (method, call) -> {
            if (flaw.startsWith("asks") && method.equals("switchOff")) {
                output.isOn();
            }
            try {
                Object result = call.call();
                last.put(method, result);
                return flaw.startsWith("reports") && method.equals("amps") ? -(Double) result : result;
            } catch (InstrumentException e) {
                if (flaw.startsWith("repeats") || flaw.startsWith("ignores")) {
                    return last.get(method);
                }
                throw e;
            }
        });
    }

    private interface Interceptor {
        Object intercept(String method, Callable<Object> call) throws Exception;
    }

    private static <T> T wrap(Class<T> type, T target, Interceptor interceptor) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> interceptor.intercept(method.getName(), () -> {
                    try {
                        return method.invoke(target, arguments);
                    } catch (InvocationTargetException e) {
                        throw (Exception) e.getCause();
                    }
                })));
    }

    private static Stream<DynamicTest> checks(Driver driver) {
        return new DriverConformance() {
            @Override
            protected Driver driver() {
                return driver;
            }

            @Override
            protected Specimen specimen(Role role) {
                assumeTrue(
                        role != Role.RELAY || driver.id().equals("generic-relay"),
                        "Skipped: the rack's scanners have no relay card");
                return Specimen.simulated(driver.id(), role);
            }

            @Override
            protected List<String> triedOnPurpose() {
                return switch (driver.id()) {
                    case "generic-load" -> List.of("VOLT:ON ");
                    case "keithley-2700" -> List.of("ROUT:SCAN (@101) ");
                    default -> List.of();
                };
            }
        }.conformance();
    }
}

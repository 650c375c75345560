package org.cellbench.conformance;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cellbench.conformance.internal.Check;
import org.cellbench.conformance.internal.Components;
import org.cellbench.conformance.internal.Description;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.DriverFiles;
import org.cellbench.instrument.driver.Role;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What Cellbench relies on in a driver, as JUnit tests. Each role of the driver's model gets its checks, each on a new
 * specimen. Faults are brought about on the wire, so they work with any instrument.
 */
@ConsumerType
public abstract class DriverConformance {
    /** The driver to check. */
    protected abstract Driver driver();

    /** An instrument that is wired for the role. It is closed after one check. */
    protected abstract Specimen specimen(Role role);

    /**
     * Commands that the driver tries on purpose, and does without if they are refused. Any other refusal fails a check.
     */
    protected List<String> triedOnPurpose() {
        return List.of();
    }

    /** The driver that a profile file gives. */
    protected static Driver profile(Path file) {
        return Components.one(DriverFiles.class).install(file);
    }

    /** The checks. Each is named for the rule that it holds. */
    @TestFactory
    public final Stream<DynamicTest> conformance() {
        Driver driver = driver();
        Stream<DynamicTest> byRole = Stream.of(Role.values())
                .filter(role -> !driver.model("").ports(role).isEmpty())
                .flatMap(role -> Check.of(role).stream()
                        .map(check -> dynamicTest(
                                driver.id() + " as " + role.word() + " " + check.rule(),
                                () -> check.run(driver, role, triedOnPurpose(), () -> specimen(role)))));
        return Stream.concat(
                Stream.of(dynamicTest(driver.id() + " describes itself", () -> Description.check(driver))), byRole);
    }
}

package example.plugin;

import java.nio.file.Path;
import org.cellbench.conformance.DriverConformance;
import org.cellbench.conformance.Specimen;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.Role;

class ExampleProfileTest extends DriverConformance {
    @Override
    protected Driver driver() {
        return profile(Path.of("example-id.yaml"));
    }

    @Override
    protected Specimen specimen(Role role) {
        return Specimen.simulated("generic-supply", role);
    }
}

package example.plugin;

import org.cellbench.conformance.DriverConformance;
import org.cellbench.conformance.Specimen;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.Role;

class ExampleDriverTest extends DriverConformance {
    @Override
    protected Driver driver() {
        return new ExampleDriver();
    }

    @Override
    protected Specimen specimen(Role role) {
        return Specimen.simulated("generic-load", role);
    }
}

package example.plugin;

import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.Instrument;
import org.cellbench.instrument.driver.Model;
import org.cellbench.instrument.driver.Port;
import org.cellbench.instrument.driver.Rating;
import org.cellbench.instrument.driver.Role;
import org.cellbench.instrument.link.Wire;
import org.osgi.service.component.annotations.Component;

/** Describes the family. It does no I/O, so a bench can be checked without the instrument. */
@Component
public final class ExampleDriver implements Driver {
    @Override
    public String id() {
        return "example-id";
    }

    @Override
    public String description() {
        return "Example loads";
    }

    @Override
    public Model model(String name) {
        return Model.of(Port.of("1", Rating.of(60, 30, 150), Role.LOAD));
    }

    @Override
    public Instrument attach(Wire wire) {
        return new ExampleInstrument(wire);
    }
}

package org.cellbench.tests.plugins.samples;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.cellbench.chemistry.ChargeMethod;
import org.cellbench.chemistry.Chemistry;
import org.cellbench.chemistry.Envelope;
import org.cellbench.core.Cell;
import org.cellbench.exchange.Importer;
import org.cellbench.exchange.Layout;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.Identity;
import org.cellbench.instrument.driver.Instrument;
import org.cellbench.instrument.driver.Model;
import org.cellbench.instrument.driver.Port;
import org.cellbench.instrument.driver.Rating;
import org.cellbench.instrument.driver.Role;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.Link;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.instrument.link.Transport;
import org.cellbench.instrument.link.Wire;
import org.cellbench.text.table.Header;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Small plugins, sound and broken, that tests pack into bundles. */
public final class Samples {
    private Samples() {}

    static void hang() {
        while (true) {
            Thread.interrupted();
            LockSupport.park();
        }
    }

    @Component(service = Driver.class)
    public static class AcmeDriver implements Driver {
        @Override
        public String id() {
            return "acme-load";
        }

        @Override
        public String description() {
            return "Acme loads";
        }

        @Override
        public Model model(String name) {
            return Model.of(Port.of("1", Rating.UNKNOWN, Role.LOAD));
        }

        @Override
        public Instrument attach(Wire wire) {
            return () -> Identity.parse(wire.ask("*IDN?"));
        }
    }

    @Component(service = Driver.class)
    public static final class ThrowsWhenMade extends AcmeDriver {
        public ThrowsWhenMade() {
            throw new IllegalStateException("no licence key");
        }
    }

    @Component(service = Driver.class)
    public static final class HangsWhenMade extends AcmeDriver {
        public HangsWhenMade() {
            hang();
        }
    }

    @Component(service = Driver.class)
    public static final class ThrowsWhenAsked extends AcmeDriver {
        @Override
        public String id() {
            throw new UnsupportedOperationException("not written yet");
        }
    }

    @Component(service = Driver.class)
    public static final class NeedsAService extends AcmeDriver {
        @Activate
        public NeedsAService(@Reference Callable<String> licence) {}
    }

    public static final class FailingActivator implements BundleActivator {
        @Override
        public void start(BundleContext context) {
            throw new IllegalStateException("no native library");
        }

        @Override
        public void stop(BundleContext context) {}
    }

    @Component
    public static final class AcmeTransport implements Transport {
        @Override
        public String description() {
            return "Acme bus (ACME::unit)";
        }

        @Override
        public boolean accepts(Address address) {
            return address.scheme().equals("ACME");
        }

        @Override
        public Link open(Address address, LinkSettings settings) throws IOException {
            throw new IOException("There is no Acme card.");
        }
    }

    @Component
    public static final class AcmeImporter implements Importer {
        @Override
        public String id() {
            return "acme-cycler";
        }

        @Override
        public Optional<Layout> layout(Header header) {
            return Optional.empty();
        }
    }

    @Component
    public static final class Zinc implements Chemistry {
        @Override
        public String id() {
            return "nizn";
        }

        @Override
        public String title() {
            return "Ni-Zn";
        }

        @Override
        public Envelope envelope(Cell cell) {
            throw new UnsupportedOperationException("It is only listed");
        }

        @Override
        public List<ChargeMethod> methods() {
            return List.of();
        }
    }
}

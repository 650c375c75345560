package org.cellbench.lab.internal.guardian;

import java.util.Set;
import java.util.stream.Stream;
import org.cellbench.bench.Breaker;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.DriverCatalogue;
import org.cellbench.instrument.link.Transport;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleWiring;

/** Loads ahead of time what switching off runs on. By then the disk may have failed, or the installation be replaced. */
final class Preload {
    private Preload() {}

    static void switchingClasses(BundleContext context) {
        load(context.getBundle(), Preload.class.getPackageName());
        load(FrameworkUtil.getBundle(Breaker.class), "org.cellbench.bench.internal.station");
        for (Bundle bundle : context.getBundles()) {
            if (offersInstruments(bundle)) {
                load(bundle, bundle.getSymbolicName());
            }
        }
    }

    private static boolean offersInstruments(Bundle bundle) {
        ServiceReference<?>[] services = bundle.getRegisteredServices();
        return services != null
                && Stream.of(services)
                        .flatMap(service -> Stream.of((String[]) service.getProperty("objectClass")))
                        .anyMatch(
                                Set.of(
                                        Transport.class.getName(),
                                        Driver.class.getName(),
                                        DriverCatalogue.class.getName())::contains);
    }

    private static void load(Bundle bundle, String root) {
        int ownAndBelow = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
        for (String file :
                bundle.adapt(BundleWiring.class).listResources(root.replace('.', '/'), "*.class", ownAndBelow)) {
            try {
                bundle.loadClass(file.substring(0, file.lastIndexOf('.')).replace('/', '.'));
            } catch (ClassNotFoundException | LinkageError e) {
                // It needs something optional that is not installed.
            }
        }
    }
}

package org.cellbench.lab.internal.plugins;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cellbench.core.BadInputException;
import org.cellbench.lab.Installation.Kind;
import org.cellbench.lab.Installation.Plugin;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/**
 * Starts a hidden bundle, makes each of its services, asks them what they are, and stops it again.
 *
 * @param earlier the version that it is to replace
 */
record Trial(BundleContext context, Bundle bundle, Optional<Bundle> earlier) {
    /** Throws a {@link BadInputException} with the reason if the bundle is of no use. */
    void run() throws BundleException {
        try {
            bundle.start();
        } catch (BundleException e) {
            if (e.getType() == BundleException.RESOLVE_ERROR) {
                throw new BadInputException(Diagnosis.unresolved(context, bundle, e));
            }
            throw e;
        }
        List<ServiceReference<?>> services =
                List.of(Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0]));
        services.forEach(this::make);
        int components = checkComponents();
        if (services.isEmpty() && components == 0 && bundle.getHeaders("").get(Constants.EXPORT_PACKAGE) == null) {
            throw new BadInputException("It offers nothing. Mark its driver, transport, chemistry or importer with"
                    + " @Component, and build it with bnd.");
        }
        Inventory inventory = new Inventory(context, Map.of());
        services.forEach(service -> inventory.describe(service).forEach(plugin -> requireFree(plugin, inventory)));
        bundle.stop();
    }

    private void make(ServiceReference<?> service) {
        for (String type : (String[]) service.getProperty(Constants.OBJECTCLASS)) {
            if (!service.isAssignableTo(context.getBundle(), type) && type.startsWith("org.cellbench.")) {
                throw new BadInputException("It carries its own copy of " + type + ", which Cellbench cannot use."
                        + " Give Cellbench's jars the scope `provided`, and build it again.");
            }
        }
        context.getService(service);
    }

    private int checkComponents() {
        ServiceComponentRuntime runtime =
                context.getService(context.getServiceReference(ServiceComponentRuntime.class));
        Collection<ComponentDescriptionDTO> components = runtime.getComponentDescriptionDTOs(bundle);
        for (ComponentDescriptionDTO component : components) {
            for (ComponentConfigurationDTO state : runtime.getComponentConfigurationDTOs(component)) {
                Diagnosis.inactive(state).ifPresent(why -> {
                    throw new BadInputException(why);
                });
            }
        }
        return components.size();
    }

    /** A driver may stand in for a built-in profile, which is how a lab mends one. */
    private void requireFree(Plugin plugin, Inventory inventory) {
        if (plugin.kind() == Kind.TRANSPORT) {
            return;
        }
        for (Plugin other : inventory.services(plugin.kind())) {
            boolean replaced = earlier.isPresent() && other.dropin().equals(plugin.dropin());
            if (other.id().equals(plugin.id()) && !replaced) {
                throw new BadInputException(other.dropin().map(Path::toString).orElse(other.bundle())
                        + " already gives the " + plugin.kind().word() + " `" + plugin.id()
                        + "`. Give this one another id, or remove the other.");
            }
        }
    }
}

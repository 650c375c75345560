package org.cellbench.lab.internal.plugins;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.hooks.service.EventListenerHook;
import org.osgi.framework.hooks.service.FindHook;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * The framework hooks that keep a dropin from the rest. Its services are hidden until it is admitted. Its packages
 * serve only other dropins, and only while it is in use.
 */
final class Quarantine implements ResolverHook {
    private static final Pattern LOCATION = Pattern.compile("(?s)dropin:\\d+:(.*)");

    private final Map<Long, Bundle> hidden = new ConcurrentHashMap<>();
    private final Set<Bundle> inUse = ConcurrentHashMap.newKeySet();
    private final Set<Bundle> shutOut = ConcurrentHashMap.newKeySet();

    private Quarantine() {}

    static Quarantine register(BundleContext context) {
        Quarantine hooks = new Quarantine();
        context.registerService(ResolverHookFactory.class, triggers -> hooks, null);
        context.registerService(
                FindHook.class,
                (asker, name, filter, all, found) -> found.removeIf(service -> hooks.hides(service, asker)),
                null);
        context.registerService(
                EventListenerHook.class, (event, listeners) -> hooks.filter(event, listeners.keySet()), null);
        // A new build usually has the name and the version of the one that it replaces.
        context.registerService(CollisionHook.class, (operation, target, same) -> same.clear(), null);
        return hooks;
    }

    static String location(Path file, int serial) {
        return "dropin:" + serial + ":" + file;
    }

    /** Empty for a bundle that is built in. */
    static Optional<Path> fileOf(Bundle bundle) {
        Matcher location = LOCATION.matcher(bundle.getLocation());
        return location.matches() ? Optional.of(Path.of(location.group(1))) : Optional.empty();
    }

    Bundle hold(Bundle bundle) {
        hidden.put(bundle.getBundleId(), bundle);
        return bundle;
    }

    /** Does nothing for a bundle whose trial ended after it had been given up. */
    synchronized void admit(Bundle bundle) {
        if (!shutOut.contains(bundle)) {
            hidden.remove(bundle.getBundleId());
            inUse.add(bundle);
        }
    }

    void retire(Bundle bundle) {
        inUse.remove(bundle);
    }

    synchronized void shutOut(Bundle bundle) {
        shutOut.add(bundle);
        inUse.remove(bundle);
        hidden.put(bundle.getBundleId(), bundle);
    }

    /** A service that leaves is never kept secret, in case someone has seen it. */
    private void filter(ServiceEvent event, Set<BundleContext> listeners) {
        if (event.getType() != ServiceEvent.UNREGISTERING) {
            listeners.removeIf(listener -> hides(event.getServiceReference(), listener));
        }
    }

    private boolean hides(ServiceReference<?> service, BundleContext from) {
        Bundle owner = hidden.get((Long) service.getProperty(Constants.SERVICE_BUNDLEID));
        return owner != null && !from.equals(owner.getBundleContext());
    }

    @Override
    public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> candidates) {
        Bundle user = requirement.getRevision().getBundle();
        candidates.removeIf(candidate -> !mayUse(user, candidate.getRevision().getBundle()));
    }

    private boolean mayUse(Bundle user, Bundle provider) {
        return fileOf(provider).isEmpty()
                || provider.equals(user)
                || (fileOf(user).isPresent()
                        && inUse.contains(provider)
                        && !fileOf(user).equals(fileOf(provider)));
    }

    @Override
    public void filterSingletonCollisions(BundleCapability singleton, Collection<BundleCapability> collisions) {
        collisions.removeIf(other -> fileOf(other.getRevision().getBundle()).isPresent());
    }

    @Override
    public void filterResolvable(Collection<BundleRevision> candidates) {
        candidates.removeIf(candidate -> shutOut.contains(candidate.getBundle()));
    }

    @Override
    public void end() {}
}

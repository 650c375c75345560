package org.cellbench.lab.internal.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.cellbench.core.BadInputException;
import org.cellbench.text.TextFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;

/**
 * The dropins that are bundles. Each is started once out of everyone's sight, and joins the lab only if that went well.
 * One that leaves is stopped but stays loaded, because its driver may be the only way left to switch an output off.
 */
final class BundleDropins {
    private static final long START_SECONDS = 10;

    /** Bounds the memory that a plugin's author uses up by replacing it all day. */
    private static final int MOST_RETIRED = 100;

    private final BundleContext context;
    private final Map<Path, Bundle> active = new HashMap<>();
    private final Deque<Bundle> retired = new ArrayDeque<>();
    private final Set<Path> outdated = new LinkedHashSet<>();
    private final Set<Path> hung = new HashSet<>();
    private @Nullable Quarantine quarantine;
    private int installed;

    BundleDropins(BundleContext context) {
        this.context = context;
    }

    /** Throws a {@link BadInputException} with the reason if the bundle is refused. */
    void install(Path file) {
        hung.remove(file);
        requireFreeName(file, BundleFile.symbolicName(file));
        Bundle bundle = load(file);
        Trial trial = new Trial(context, bundle, Optional.ofNullable(active.get(file)));
        try {
            bounded(file, () -> {
                trial.run();
                quarantine().admit(bundle);
                bundle.start();
            });
        } catch (BadInputException e) {
            quarantine().shutOut(bundle);
            discard(bundle);
            throw e;
        }
        Bundle earlier = active.put(file, bundle);
        if (earlier != null) {
            retire(earlier);
        }
    }

    boolean remove(Path file) {
        hung.remove(file);
        outdated.remove(file);
        Bundle bundle = active.remove(file);
        if (bundle != null) {
            retire(bundle);
        }
        return bundle != null;
    }

    boolean has(Path file) {
        return active.containsKey(file);
    }

    /** Such a file costs a thread and a long wait at each try, so it is tried again only when it changes. */
    boolean hasHung(Path file) {
        return hung.contains(file);
    }

    /** The dropins that use a library which has since been replaced or removed. Each is given once. */
    Set<Path> takeOutdated() {
        Set<Path> files = new LinkedHashSet<>(outdated);
        outdated.clear();
        return files;
    }

    private void requireFreeName(Path file, String name) {
        active.forEach((other, bundle) -> {
            if (name.equals(bundle.getSymbolicName()) && !other.equals(file)) {
                throw new BadInputException(other + " is the bundle " + name + " too. Remove one of the two files.");
            }
        });
        if (Stream.of(context.getBundles())
                .anyMatch(bundle -> Quarantine.fileOf(bundle).isEmpty() && name.equals(bundle.getSymbolicName()))) {
            throw new BadInputException("The bundle " + name + " is already a part of Cellbench. Remove this file.");
        }
    }

    /** The framework keeps a copy, so the file may be overwritten while its code runs. */
    private Bundle load(Path file) {
        Quarantine guard = quarantine();
        try (InputStream content = Files.newInputStream(file)) {
            return guard.hold(context.installBundle(Quarantine.location(file, ++installed), content));
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        } catch (BundleException e) {
            throw new BadInputException("Its manifest is wrong: " + Diagnosis.cause(e) + ". Build it again with bnd.");
        }
    }

    private void retire(Bundle bundle) {
        active.forEach((file, user) -> {
            if (user.adapt(BundleWiring.class).getRequiredWires(null).stream()
                    .anyMatch(wire -> wire.getProvider().getBundle().equals(bundle))) {
                outdated.add(file);
            }
        });
        quarantine().retire(bundle);
        try {
            await(inBackground(bundle::stop));
        } catch (ExecutionException | TimeoutException stuck) {
            quarantine().shutOut(bundle);
        }
        retired.addLast(bundle);
        if (retired.size() > MOST_RETIRED) {
            discard(retired.removeFirst());
        }
    }

    private void bounded(Path file, ForeignCode start) {
        FutureTask<Boolean> task = inBackground(start);
        try {
            await(task);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof BadInputException refusal
                    ? refusal
                    : new BadInputException("It failed to start: " + Diagnosis.cause(e) + ". Tell its author.");
        } catch (TimeoutException e) {
            task.cancel(true);
            hung.add(file);
            throw new BadInputException("It did not start within " + START_SECONDS + " s. A plugin must not wait or"
                    + " talk to an instrument while it starts. Tell its author.");
        }
    }

    /** Something that runs a plugin's own code, and so may never return. */
    private interface ForeignCode {
        void run() throws BundleException;
    }

    private static FutureTask<Boolean> inBackground(ForeignCode code) {
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            code.run();
            return true;
        });
        startThread(task);
        return task;
    }

    private static void discard(Bundle bundle) {
        startThread(() -> {
            try {
                bundle.uninstall();
            } catch (BundleException | IllegalStateException stuck) {
                // Nothing can see it any more, so it costs only its memory.
            }
        });
    }

    private static void startThread(Runnable work) {
        Thread thread = new Thread(work, "dropin start or stop");
        thread.setDaemon(true);
        thread.start();
    }

    private static void await(FutureTask<Boolean> task) throws ExecutionException, TimeoutException {
        try {
            task.get(START_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ExecutionException(e);
        }
    }

    /** Its hooks slow every look-up a little, so a lab without dropins does without. */
    private synchronized Quarantine quarantine() {
        if (quarantine == null) {
            quarantine = Quarantine.register(context);
        }
        return quarantine;
    }
}

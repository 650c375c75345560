package org.cellbench.lab.internal.run;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Keeps the computer from sleeping. The request ends with this process, however that ends. */
final class KeepAwake implements AutoCloseable {
    private static final int ES_CONTINUOUS = 0x8000_0000;
    private static final int ES_SYSTEM_REQUIRED = 1;
    private static final long TRIAL_SECONDS = 5;
    private static final String CURE =
            " Turn sleep off in the system's settings: while the computer sleeps, only the instruments protect the cells.";

    /** A program that holds off sleep while it runs the command that follows. */
    private final List<String> inhibitor;

    private final boolean windows;
    private Optional<Process> holder = Optional.empty();

    KeepAwake(List<String> inhibitor, boolean windows) {
        this.inhibitor = inhibitor;
        this.windows = windows;
    }

    static KeepAwake forThisComputer() {
        String system = System.getProperty("os.name");
        if (system.startsWith("Mac")) {
            return new KeepAwake(List.of("caffeinate", "-i", "-s"), false);
        } else if (Files.isDirectory(Path.of("/run/systemd/system"))) {
            return new KeepAwake(
                    List.of(
                            "systemd-inhibit",
                            "--what=sleep:idle",
                            "--mode=block",
                            "--who=Cellbench",
                            "--why=Battery tests are running"),
                    false);
        }
        return new KeepAwake(List.of(), system.startsWith("Windows"));
    }

    /** Tries it once, and says why it will not work. */
    Optional<String> obstacle() {
        if (windows) {
            return Optional.empty();
        } else if (inhibitor.isEmpty()) {
            return Optional.of("Cellbench cannot keep this computer awake, since systemd is not running." + CURE);
        }
        try {
            Process trial = launch();
            trial.getOutputStream().close();
            if (trial.onExit()
                    .completeOnTimeout(trial, TRIAL_SECONDS, TimeUnit.SECONDS)
                    .join()
                    .isAlive()) {
                trial.destroyForcibly();
            } else if (trial.exitValue() == 0) {
                return Optional.empty();
            }
            return Optional.of(
                    "Cellbench cannot keep this computer awake, since " + inhibitor.get(0) + " is refused." + CURE);
        } catch (IOException e) {
            return Optional.of(
                    "Cellbench cannot keep this computer awake, since " + inhibitor.get(0) + " is missing." + CURE);
        }
    }

    /** Call it from one thread: Windows ties the request to that thread. */
    synchronized void want(boolean awake) {
        if (windows) {
            NativeLibrary.getInstance("kernel32")
                    .getFunction("SetThreadExecutionState")
                    .invokeInt(new Object[] {ES_CONTINUOUS | (awake ? ES_SYSTEM_REQUIRED : 0)});
        } else if (!awake) {
            close();
        } else if (!inhibitor.isEmpty() && holder.filter(Process::isAlive).isEmpty()) {
            try {
                holder = Optional.of(launch());
            } catch (IOException e) {
                // obstacle() has told of it.
            }
        }
    }

    /** {@code cat} ends when its input does, which the system sees to if this process is killed. */
    private Process launch() throws IOException {
        return new ProcessBuilder(
                        Stream.concat(inhibitor.stream(), Stream.of("cat")).toList())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    @Override
    public synchronized void close() {
        holder.ifPresent(Process::destroy);
        holder = Optional.empty();
    }
}

package org.cellbench.cli.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Problems;
import org.cellbench.engine.program.Request;
import org.cellbench.lab.Campaign;
import org.cellbench.lab.RunStatus;

/** Stays with a campaign until it ends: shows its progress, takes answers to its prompts, and ends it on a signal. */
final class Foreground {
    private static final Duration REFRESH = Duration.ofMillis(250);

    private final ProgressDisplay display;
    private final CompletableFuture<Campaign> campaign = new CompletableFuture<>();
    private CompletableFuture<Optional<String>> answer = CompletableFuture.completedFuture(Optional.empty());
    private boolean asking;
    private volatile boolean signalled;

    private Foreground(Terminal terminal) {
        this.display = new ProgressDisplay(terminal);
    }

    /** Starts a campaign, prints the warnings of its start, and returns its runs once they have ended. */
    static List<RunStatus> attend(Terminal terminal, Shutdown shutdown, Problems problems, Supplier<Campaign> starter) {
        Foreground foreground = new Foreground(terminal);
        shutdown.onSignal(foreground::signal);
        if (terminal.isInteractive()) {
            terminal.note("Starting...");
        }
        Campaign started = starter.get();
        try (started) {
            foreground.campaign.complete(started);
            terminal.problems(problems.list());
            foreground.follow(started);
        } finally {
            foreground.display.finish(started.notices(), started.status());
        }
        return started.status();
    }

    static int exitCode(List<RunStatus> runs) {
        if (runs.stream()
                .anyMatch(run -> RunStatus.HELD_BACK.contains(run.progress().reason()))) {
            return Subcommand.UNREACHABLE;
        }
        return runs.stream().anyMatch(RunStatus::isFailure) ? Subcommand.FAILED : Subcommand.DONE;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The command's own thread sees the outcome.
    private void signal() {
        signalled = true;
        campaign.thenAccept(Campaign::interrupt);
    }

    private void follow(Campaign started) {
        while (!started.await(REFRESH)) {
            List<RunStatus> runs = started.status();
            display.update(started.notices(), runs);
            if (!signalled) {
                prompts(
                        started,
                        runs.stream()
                                .filter(run -> run.progress()
                                        .request()
                                        .filter(Request.Prompt.class::isInstance)
                                        .isPresent())
                                .toList());
            }
        }
    }

    /** Standard input is read only while a prompt waits, so that a command in the background is not stopped for reading. */
    private void prompts(Campaign started, List<RunStatus> waiting) {
        if (!asking && !waiting.isEmpty()) {
            asking = true;
            display.say("Press Enter to go on, or type a channel's name first to answer for it alone.");
            answer = Keyboard.nextLine();
        } else if (asking && answer.isDone() && answer.join().isPresent()) {
            asking = false;
            display.forget();
            String line = answer.join().get().strip();
            String[] words = line.split("\\s+", 2);
            List<RunStatus> named = waiting.stream()
                    .filter(run -> run.header().channel().equalsIgnoreCase(words[0]))
                    .toList();
            String text = named.isEmpty() ? line : words.length > 1 ? words[1] : "";
            for (RunStatus run : named.isEmpty() ? waiting : named) {
                try {
                    started.answer(run.id(), System.getProperty("user.name"), text);
                } catch (BadInputException e) {
                    display.say(String.valueOf(e.getMessage()));
                }
            }
        }
    }
}

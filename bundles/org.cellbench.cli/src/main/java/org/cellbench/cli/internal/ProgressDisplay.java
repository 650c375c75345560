package org.cellbench.cli.internal;

import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.cellbench.core.run.Event;
import org.cellbench.core.run.RunState;
import org.cellbench.engine.program.Request;
import org.cellbench.lab.Notice;
import org.cellbench.lab.RunStatus;

/** Shows a campaign's progress: a table that is redrawn on a terminal, and plain lines in a log. */
final class ProgressDisplay {
    private static final int MOST_ROWS = 16;
    private static final Duration LOG_LIVE_EVERY = Duration.ofMinutes(10);
    private static final Duration LOG_SIMULATION_EVERY = Duration.ofSeconds(10);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());
    /** A simulation makes too many events to read; these are the ones that matter. */
    private static final Set<String> NOTABLE = Set.of("fault", "end", "interrupt");

    private final Terminal terminal;
    private Set<Integer> simulated = Set.of();
    private int drawnLines;
    private long loggedNanos = System.nanoTime();

    ProgressDisplay(Terminal terminal) {
        this.terminal = terminal;
    }

    void update(List<Notice> notices, List<RunStatus> runs) {
        erase();
        tell(notices, runs);
        if (terminal.isInteractive()) {
            draw(runs);
        } else if (System.nanoTime() - loggedNanos
                > (simulated.isEmpty() ? LOG_LIVE_EVERY : LOG_SIMULATION_EVERY).toNanos()) {
            loggedNanos = System.nanoTime();
            terminal.note(table(runs));
        }
    }

    void finish(List<Notice> notices, List<RunStatus> runs) {
        erase();
        tell(notices, runs);
    }

    void say(String line) {
        erase();
        terminal.note(line);
    }

    /** The operator has typed, so the table is no longer where it was drawn. */
    void forget() {
        drawnLines = 0;
    }

    private void tell(List<Notice> notices, List<RunStatus> runs) {
        simulated = runs.stream()
                .filter(run -> run.header().simulated())
                .map(RunStatus::id)
                .collect(Collectors.toSet());
        for (Notice notice : notices) {
            Event event = notice.event();
            if (!simulated.contains(notice.run())
                    || NOTABLE.contains(event.kind())
                    || event.message().startsWith("Failed: ")) {
                terminal.note(TIME.format(notice.at()) + " " + notice.channel() + " " + event.kind() + ": "
                        + event.message());
            }
        }
    }

    private void draw(List<RunStatus> runs) {
        // Redrawing would wipe what an operator is typing.
        if (runs.stream()
                .noneMatch(run -> run.progress()
                        .request()
                        .filter(Request.Prompt.class::isInstance)
                        .isPresent())) {
            String table = table(runs);
            // Lines must not wrap, or the cursor could not find its way back up.
            terminal.control("\033[?7l");
            terminal.note(table);
            terminal.control("\033[?7h");
            drawnLines = (int) table.lines().count();
        }
    }

    private void erase() {
        if (drawnLines > 0) {
            terminal.control("\033[" + drawnLines + "F\033[J");
            drawnLines = 0;
        }
    }

    /** With many channels, those that are busy come first. */
    private static String table(List<RunStatus> runs) {
        List<RunStatus> shown = runs.stream()
                .sorted(Comparator.comparing(run -> run.state() != RunState.RUNNING))
                .limit(MOST_ROWS)
                .sorted(Comparator.comparingInt(RunStatus::id))
                .toList();
        long running =
                runs.stream().filter(run -> run.state() == RunState.RUNNING).count();
        return RunTable.live().text(shown) + "\n" + running + " of " + runs.size()
                + " running. Ctrl-C switches off; `cellbench resume` goes on.";
    }
}

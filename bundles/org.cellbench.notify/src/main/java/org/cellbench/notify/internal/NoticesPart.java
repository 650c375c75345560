package org.cellbench.notify.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.cellbench.core.BadInputException;
import org.cellbench.core.run.Event;
import org.cellbench.lab.Notice;
import org.cellbench.lab.RunStatus;
import org.cellbench.lab.service.BenchService;
import org.cellbench.lab.service.ServicePart;
import org.cellbench.lab.service.ServiceSettings;
import org.cellbench.notify.Notifications;
import org.cellbench.remote.Replies;
import org.osgi.service.component.annotations.Component;

/** Passes a service's notices to its targets' outboxes. No run waits for any of this. */
@Component
public final class NoticesPart implements ServicePart, Notifications {
    private static final Duration FIRST_WAIT = Duration.ofSeconds(1);

    /** At the end, for the notices of the interruption itself. What is left goes after the next start. */
    private static final Duration LAST_CHANCE = Duration.ofSeconds(5);

    private volatile List<Outbox> outboxes = List.of();
    private volatile Optional<BenchService> served = Optional.empty();

    @Override
    public Prepared prepare(ServiceSettings settings) {
        List<Target> targets = settings.notices()
                .or(() -> Optional.of(settings.folder().resolve("notices.yaml")).filter(Files::exists))
                .map(file -> NoticeFile.read(file, System.getenv()))
                .orElse(List.of());
        return service -> attach(service, targets, settings.folder().resolve("outbox"));
    }

    private Runnable attach(BenchService service, List<Target> targets, Path folder) {
        served = Optional.of(service);
        outboxes = targets.stream()
                .map(target -> new Outbox(target, folder.resolve(target.name()), FIRST_WAIT, service::log))
                .toList();
        outboxes.forEach(Outbox::open);
        Runnable unsubscribe = service.subscribe(notice -> post(service, notice));
        return () -> {
            unsubscribe.run();
            outboxes.forEach(Outbox::end);
            long deadline = System.nanoTime() + LAST_CHANCE.toNanos();
            outboxes.forEach(outbox -> outbox.awaitEnd(deadline));
        };
    }

    private void post(BenchService service, Notice notice) {
        List<Outbox> wanting = outboxes.stream()
                .filter(outbox ->
                        outbox.target().kinds().contains(notice.event().kind()))
                .toList();
        if (!wanting.isEmpty()) {
            Letter letter = Letter.of(
                    service.bench().name(),
                    notice,
                    service.latestRuns().stream()
                            .filter(run -> run.id() == notice.run())
                            .map(RunStatus::header)
                            .findFirst());
            wanting.forEach(outbox -> outbox.add(letter));
        }
    }

    @Override
    public List<Replies.Delivered> test(String who) {
        if (outboxes.isEmpty()) {
            throw new BadInputException("The service has nobody to tell. Start it with --notices FILE.");
        }
        Letter letter = Letter.of(
                served.orElseThrow().bench().name(),
                new Notice(0, "", Instant.now(), new Event(0, "test", "This is a test, asked for by " + who + ".")),
                Optional.empty());
        // All at once, so that the answer takes one time-out at most.
        List<CompletableFuture<Replies.Delivered>> trials = outboxes.stream()
                .map(outbox -> CompletableFuture.supplyAsync(
                        () -> trial(outbox.target(), letter), task -> new Thread(task, "test-notice").start()))
                .toList();
        return trials.stream().map(CompletableFuture::join).toList();
    }

    private static Replies.Delivered trial(Target target, Letter letter) {
        try {
            String remark = target.courier().deliver(List.of(letter));
            return new Replies.Delivered(target.name(), remark.isEmpty(), remark.isEmpty() ? "Delivered." : remark);
        } catch (Courier.Undelivered e) {
            return new Replies.Delivered(target.name(), false, String.valueOf(e.getMessage()));
        }
    }

    @Override
    public List<Backlog> backlogs() {
        return outboxes.stream().map(Outbox::backlog).toList();
    }
}

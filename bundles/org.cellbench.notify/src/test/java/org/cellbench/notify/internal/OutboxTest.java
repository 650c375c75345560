package org.cellbench.notify.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellbench.core.run.Event;
import org.cellbench.lab.Notice;
import org.cellbench.notify.Notifications;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutboxTest {
    @TempDir
    Path folder;

    private final BlockingQueue<String> arrived = new LinkedBlockingQueue<>();
    private final List<String> log = new CopyOnWriteArrayList<>();
    private final AtomicInteger failuresLeft = new AtomicInteger();

    private final Courier courier = new Courier() {
        @Override
        public int capacity() {
            return 1;
        }

        @Override
        public String deliver(List<Letter> letters) throws Undelivered {
            String message = letters.get(0).message();
            if (message.equals("poison") || failuresLeft.getAndDecrement() > 0) {
                throw new Undelivered("It is down.", message.equals("poison"));
            }
            arrived.add(message);
            return "";
        }
    };

    private Outbox open(Path where) {
        Outbox outbox = new Outbox(new Target("hook", Set.of(), courier), where, Duration.ofMillis(1), log::add);
        outbox.open();
        return outbox;
    }

    private static void finish(Outbox outbox) {
        outbox.end();
        outbox.awaitEnd(System.nanoTime() + Duration.ofMinutes(2).toNanos());
    }

    private static Letter letter(String kind, String message) {
        return Letter.of("Rack", new Notice(1, "A1", Instant.EPOCH, new Event(0, kind, message)), Optional.empty());
    }

    @Test
    void lettersAreRetriedInOrderAndAnOutageIsLoggedOnce() throws InterruptedException {
        failuresLeft.set(5);
        Outbox outbox = open(folder);
        List.of("one", "two").forEach(message -> outbox.add(letter("end", message)));
        assertThat(List.of(arrived.poll(2, TimeUnit.MINUTES), arrived.poll(2, TimeUnit.MINUTES)))
                .containsExactly("one", "two");
        finish(outbox);
        assertThat(log)
                .containsExactly(
                        "Notices to hook: they are kept, and tried again. It is down.",
                        "Notices to hook: they arrive again.");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theWaitDoublesUpToFiveMinutes() {
        assertThat(Stream.iterate(Duration.ZERO, wait -> Outbox.nextWait(wait, Duration.ofSeconds(1)))
                        .limit(12)
                        .map(Duration::toSeconds))
                .containsExactly(0L, 1L, 2L, 4L, 8L, 16L, 32L, 64L, 128L, 256L, 300L, 300L);
    }

    @Test
    void aFullOutboxKeepsItsFaultsAndOutlastsARestart() {
        failuresLeft.set(Integer.MAX_VALUE);
        Outbox first = open(folder);
        first.add(letter("fault", "hot"));
        IntStream.rangeClosed(1, Outbox.MOST_LETTERS + 1).forEach(number -> first.add(letter("warning", "w" + number)));
        finish(first);
        assertThat(first.backlog()).isEqualTo(new Notifications.Backlog("hook", Outbox.MOST_LETTERS, 2));

        failuresLeft.set(0);
        finish(open(folder));
        assertThat(arrived).hasSize(Outbox.MOST_LETTERS).startsWith("hot", "w3");
    }

    @Test
    void aLetterThatIsRefusedOrDamagedDoesNotHoldUpTheRest() throws IOException {
        Files.writeString(folder.resolve("1.json"), "{\"id\":");
        Outbox outbox = open(folder);
        List.of("poison", "next").forEach(message -> outbox.add(letter("end", message)));
        finish(outbox);
        assertThat(arrived).containsExactly("next");
        assertThat(outbox.backlog().dropped()).isEqualTo(2);
    }

    @Test
    void aLetterGoesOutAlthoughTheDiskFails() throws IOException {
        Outbox outbox = open(Files.createFile(folder.resolve("not-a-folder")));
        outbox.add(letter("warning", "The disk is full."));
        finish(outbox);
        assertThat(arrived).containsExactly("The disk is full.");
    }

    @Test
    void chatMarkupStaysText() {
        assertThat(letter("prompt", "<!channel> & co").text())
                .isEqualTo("Rack, A1, run 1, prompt: &lt;!channel&gt; &amp; co");
    }
}

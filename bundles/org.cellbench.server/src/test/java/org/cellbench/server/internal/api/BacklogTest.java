package org.cellbench.server.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.stream.IntStream;
import org.cellbench.core.run.Event;
import org.cellbench.lab.Notice;
import org.cellbench.remote.Replies;
import org.junit.jupiter.api.Test;

class BacklogTest {
    @Test
    void aReaderThatFallsBehindIsToldAndGetsTheLatest() throws InterruptedException {
        Backlog backlog = new Backlog();
        int count = Backlog.SIZE + 10;
        IntStream.rangeClosed(1, count)
                .forEach(number -> backlog.add(new Notice(1, "A1", Instant.EPOCH, new Event(0, "step", "n" + number))));

        Backlog.Stretch late = backlog.after(9, System.nanoTime());
        assertThat(late.missed()).isTrue();
        assertThat(late.happenings()).hasSize(Backlog.SIZE);
        assertThat(backlog.after(10, System.nanoTime()).missed()).isFalse();
        assertThat(backlog.after(count - 1, System.nanoTime()).happenings())
                .extracting(Replies.Happening::message)
                .containsExactly("n" + count);
        assertThat(backlog.after(count, System.nanoTime()).happenings()).isEmpty();
    }
}

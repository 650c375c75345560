package org.cellbench.bench.internal.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InboxTest {
    private final Inbox inbox = new Inbox();

    private List<String> linesOf(String... pieces) {
        List<String> lines = new ArrayList<>();
        for (String piece : pieces) {
            inbox.add(piece.getBytes(StandardCharsets.US_ASCII), piece.length());
            for (String line = inbox.takeLine(); line != null; line = inbox.takeLine()) {
                lines.add(line);
            }
        }
        return lines;
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", "\r\n", "\n\r"})
    void everyLineEndGivesTheSameLinesHoweverTheBytesArrive(String end) {
        String text = "1.5" + end + end + "-2" + end;
        assertThat(linesOf(text)).containsExactly("1.5", "", "-2");
        assertThat(linesOf(text.split(""))).containsExactly("1.5", "", "-2");
    }

    @Test
    void aReplyWithoutItsEndIsNoLine() {
        assertThat(linesOf("1.2")).isEmpty();
    }
}

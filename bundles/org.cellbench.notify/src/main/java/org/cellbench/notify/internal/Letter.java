package org.cellbench.notify.internal;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.cellbench.core.run.RunHeader;
import org.cellbench.lab.Notice;
import org.cellbench.text.json.JsonObject;

/**
 * One notice as it is kept and sent. It holds no secret.
 *
 * @param id stays the same when it is sent again, so that a receiver can drop a double
 */
public record Letter(
        String id,
        String kind,
        String bench,
        Optional<Integer> run,
        String channel,
        String cellId,
        String plan,
        Instant at,
        String message,
        String text)
        implements JsonObject {
    private static final int LONGEST_MESSAGE = 2000;
    private static final int LONGEST_NAME = 200;

    static Letter of(String bench, Notice notice, Optional<RunHeader> header) {
        String message = cut(notice.event().message(), LONGEST_MESSAGE);
        String kind = notice.event().kind();
        String where = bench + (notice.run() == 0 ? "" : ", " + notice.channel() + ", run " + notice.run());
        // Chat services show `text`, and take < and & for markup.
        String text = (where + ", " + kind + ": " + message)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
        return new Letter(
                UUID.randomUUID().toString(),
                kind,
                bench,
                Optional.of(notice.run()).filter(run -> run > 0),
                notice.channel(),
                cut(header.map(known -> known.facts().get("cell-id")).orElse(""), LONGEST_NAME),
                cut(header.map(RunHeader::planName).orElse(""), LONGEST_NAME),
                notice.at(),
                message,
                text);
    }

    boolean isUrgent() {
        return kind.equals("fault") || kind.equals("alarm");
    }

    private static String cut(String text, int length) {
        return text.length() > length ? text.substring(0, length) + "…" : text;
    }
}

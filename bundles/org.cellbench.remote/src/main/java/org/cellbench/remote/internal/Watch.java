package org.cellbench.remote.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.cellbench.core.BadInputException;
import org.cellbench.core.UnreachableException;
import org.cellbench.remote.BenchView;
import org.cellbench.remote.Replies;
import org.cellbench.remote.Watcher;
import org.cellbench.text.json.Json;

/** Reads a service's event stream, and takes it up again where it broke. */
final class Watch {
    /** A status is due every second. */
    private static final int SILENCE_MILLIS = 10_000;

    private static final Duration RETRY = Duration.ofSeconds(1);

    private final Requests requests;
    private final Watcher watcher;
    private String lastId = "";
    private volatile boolean ended;

    private Watch(Requests requests, Watcher watcher) {
        this.requests = requests;
        this.watcher = watcher;
    }

    static Runnable begin(Requests requests, Watcher watcher) {
        Watch watch = new Watch(requests, watcher);
        Thread thread = new Thread(watch::keepFollowing, "service-watch");
        thread.setDaemon(true);
        thread.start();
        return () -> watch.ended = true;
    }

    private void keepFollowing() {
        while (!ended) {
            String why = "The service has ended the stream.";
            try {
                follow();
            } catch (IOException e) {
                why = String.valueOf(requests.unreachable(e, false).getMessage());
            } catch (BadInputException | UnreachableException e) {
                why = String.valueOf(e.getMessage());
            }
            if (!ended) {
                watcher.lost(why);
                LockSupport.parkNanos(RETRY.toNanos());
            }
        }
    }

    private void follow() throws IOException {
        HttpURLConnection connection = requests.open("GET", "stream", SILENCE_MILLIS);
        connection.setRequestProperty("Last-Event-ID", lastId);
        try {
            BufferedReader lines =
                    new BufferedReader(new InputStreamReader(requests.answer(connection), StandardCharsets.UTF_8));
            Map<String, String> fields = new HashMap<>();
            for (String line = lines.readLine(); line != null && !ended; line = lines.readLine()) {
                int colon = line.indexOf(':');
                if (colon > 0) {
                    fields.put(
                            line.substring(0, colon), line.substring(colon + 1).strip());
                } else if (line.isEmpty()) {
                    dispatch(fields.getOrDefault("event", ""), fields.getOrDefault("data", ""));
                    lastId = fields.getOrDefault("id", lastId);
                    fields.clear();
                }
            }
        } finally {
            connection.disconnect();
        }
    }

    private void dispatch(String event, String data) {
        switch (event) {
            case "status" -> watcher.status(Json.read(Requests.ANSWER, data, BenchView.class));
            case "notice" -> watcher.happened(Json.read(Requests.ANSWER, data, Replies.Happening.class));
            case "missed" -> watcher.missed();
            default -> {
                // A later version may send more.
            }
        }
    }
}

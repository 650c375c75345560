package org.cellbench.server.internal.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.cellbench.server.internal.http.Route;

/** The read-only page. It is static, and its script asks for the status. */
final class StatusPage {
    private StatusPage() {}

    static List<Route> routes() {
        return List.of(
                file("/", "page", "The status page", "status.html", "text/html"),
                file("/status.css", "pageStyle", "The status page's style", "status.css", "text/css"),
                file("/status.js", "pageScript", "The status page's script", "status.js", "text/javascript"));
    }

    private static Route file(String path, String id, String summary, String resource, String mediaType) {
        return Route.get(path, id, summary, Route.Result.of(mediaType), call -> {
            try (InputStream in = Objects.requireNonNull(StatusPage.class.getResourceAsStream("/page/" + resource))) {
                return new String(in.readAllBytes(), StandardCharsets.UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}

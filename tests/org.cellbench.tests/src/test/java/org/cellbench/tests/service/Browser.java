package org.cellbench.tests.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.cellbench.tests.Product;
import org.cellbench.tests.RackProcess;
import org.cellbench.text.Yaml;
import org.cellbench.text.json.Json;

/** Headless Chromium with one page, driven through its DevTools protocol. It can resolve no name. */
final class Browser implements AutoCloseable {
    private final Product.Started chromium;
    private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    private final WebSocket socket;
    private Map<String, String> session = Map.of();
    private int lastId;

    Browser(Path folder) {
        Path profile = folder.resolve("chromium");
        List<Object> command = new ArrayList<>(List.of(
                "env",
                "TMPDIR=" + folder,
                System.getProperty("cellbench.chromium", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile,
                "about:blank"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        chromium = Tool.start(folder, command.toArray());
        chromium.awaitOutput("DevTools listening on");
        String address = Product.read(chromium.errFile()).replaceFirst("(?s).*DevTools listening on (\\S+).*", "$1");
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(address), new Collector())
                .join();
    }

    void open(String url) {
        String page = call("Target.createTarget", Map.of("url", "about:blank")).text("targetId");
        session = Map.of(
                "sessionId",
                call("Target.attachToTarget", Map.of("targetId", page, "flatten", true))
                        .text("sessionId"));
        call("Page.navigate", Map.of("url", url));
    }

    void resemble(int width, int height, String colours) {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", width < 600));
        call(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colours))));
    }

    String evaluate(String expression) {
        return call("Runtime.evaluate", Map.of("expression", "String(" + expression + ")"))
                .text("result", "value");
    }

    String awaitText(String wanted) {
        Product.until(() -> evaluate("document.body?.innerText").contains(wanted));
        return evaluate("document.body.innerText");
    }

    void screenshot(Path file) throws IOException {
        Files.write(
                file,
                Base64.getDecoder()
                        .decode(call("Page.captureScreenshot", Map.of()).text("data")));
    }

    private RackProcess.Ledger call(String method, Map<String, Object> parameters) {
        Map<String, Object> message = new HashMap<>(session);
        message.putAll(Map.of("id", ++lastId, "method", method, "params", parameters));
        socket.sendText(Json.write(message), true).join();
        try {
            while (true) {
                String text = Objects.requireNonNull(messages.poll(2, TimeUnit.MINUTES), method);
                if (text.startsWith("{\"id\":" + lastId + ",")) {
                    assertThat(text).startsWith("{\"id\":" + lastId + ",\"result\"");
                    return new RackProcess.Ledger(Yaml.parse(method, text)).at("result");
                }
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        List<ProcessHandle> helpers = chromium.process().descendants().toList();
        socket.abort();
        chromium.close();
        // They would go on writing into the profile while it is removed.
        helpers.forEach(ProcessHandle::destroyForcibly);
    }

    private final class Collector implements WebSocket.Listener {
        private final StringBuilder parts = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            parts.append(part);
            if (last) {
                messages.add(parts.toString());
                parts.setLength(0);
            }
            from.request(1);
            return null;
        }
    }
}

package org.cellbench.notify.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import org.cellbench.text.json.Json;
import org.jspecify.annotations.Nullable;

/** Posts each letter as JSON. The URL counts as a secret, since chat services put one in it. */
final class WebhookCourier implements Courier {
    private static final Set<Integer> ABOUT_THE_LETTER = Set.of(400, 413, 422);

    private final URI url;
    private final String token;
    private final Optional<SSLContext> trust;
    private @Nullable HttpClient client;

    WebhookCourier(URI url, String token, Optional<SSLContext> trust) {
        this.url = url;
        this.token = token;
        this.trust = trust;
    }

    @Override
    public int capacity() {
        return 1;
    }

    @Override
    public String deliver(List<Letter> letters) throws Undelivered {
        HttpRequest.Builder request = HttpRequest.newBuilder(url)
                .header("Content-Type", "application/json")
                .header("User-Agent", "Cellbench")
                .POST(HttpRequest.BodyPublishers.ofString(Json.write(letters.get(0))));
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        int status = send(request.timeout(PATIENCE).build());
        if (status / 100 != 2) {
            throw new Undelivered(
                    url.getHost() + " answered with status " + status + ". Check the `url` and the `token`.",
                    ABOUT_THE_LETTER.contains(status));
        }
        return "";
    }

    /** The answer's body is not read, so an endless one costs nothing. */
    private int send(HttpRequest request) throws Undelivered {
        try {
            HttpResponse<InputStream> response = client().send(request, HttpResponse.BodyHandlers.ofInputStream());
            response.body().close();
            return response.statusCode();
        } catch (ConnectException e) {
            throw new Undelivered(url.getHost() + " cannot be reached. Check the `url` and the network.", false);
        } catch (SSLException e) {
            throw new Undelivered(
                    url.getHost() + " cannot be trusted. If its certificate is the lab's own, name it under `trust`.",
                    false);
        } catch (IOException e) {
            throw new Undelivered(url.getHost() + " did not answer.", false);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Undelivered("The service is ending.", false);
        }
    }

    /** Made when it is first needed, which spares a restart the time. It follows no redirect, which would carry the token elsewhere. */
    private synchronized HttpClient client() {
        if (client == null) {
            HttpClient.Builder builder =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(PATIENCE);
            trust.ifPresent(builder::sslContext);
            client = builder.build();
        }
        return client;
    }
}

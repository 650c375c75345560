package org.cellbench.remote;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import org.cellbench.core.BadInputException;

/**
 * Where a service is, and how to prove who is asking.
 *
 * @param certificates in PEM, trusted in place of the system's; or empty
 * @param pinned the service must show the first of those certificates, whatever names are in it
 */
public record Endpoint(URI url, String token, String certificates, boolean pinned) {
    public Endpoint {
        if (!token.matches("[!-~]{1,200}")) {
            throw new BadInputException(
                    "That is not a token. Copy it again, without spaces, or make one with `cellbench token add`.");
        }
    }

    /** A service by its URL, as a user types it. */
    public static Endpoint at(String url, String token, String certificates) {
        BadInputException wrong = new BadInputException(
                "That is not a service's URL. Write it as https://HOST:PORT, with no name or password in it.");
        try {
            URI parsed = new URI(url.strip().replaceFirst("/*(#.*)?$", ""));
            if (!List.of("http", "https").contains(String.valueOf(parsed.getScheme()))
                    || parsed.getHost() == null
                    || parsed.getUserInfo() != null
                    || parsed.getQuery() != null
                    || parsed.getPort() > 65_535) {
                throw wrong;
            }
            return new Endpoint(parsed, token.strip(), certificates, false);
        } catch (URISyntaxException e) {
            throw wrong;
        }
    }

    /** Leaves the token out. */
    @Override
    public String toString() {
        return url.toString();
    }
}

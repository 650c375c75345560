package org.cellbench.server.internal.http;

import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cellbench.core.BadInputException;
import org.cellbench.remote.access.Access;
import org.cellbench.remote.access.Tokens;

/** Decides who is asking, and whether the request may have been made by a web page that the user did not mean to. */
public final class Gate {
    private static final Pattern LOOPBACK_HOST =
            Pattern.compile("(?i)(localhost\\.?|127(\\.\\d{1,3}){3}|\\[(::1|(0:){7}1)])(:\\d{1,5})?");

    private final Tokens tokens;
    private final boolean loopbackOnly;

    /** With {@code loopbackOnly}, a foreign name that was pointed at 127.0.0.1 is refused. Under TLS the certificate sees to that. */
    public Gate(Tokens tokens, boolean loopbackOnly) {
        this.tokens = tokens;
        this.loopbackOnly = loopbackOnly;
    }

    Tokens.Holder admit(HttpServletRequest request) {
        String host = header(request, "Host");
        if (loopbackOnly && !LOOPBACK_HOST.matcher(host).matches()) {
            throw new Refusal(
                    403,
                    "This service answers only to localhost or its loopback address. Use one of those in the URL.");
        }
        String origin = header(request, "Origin");
        // A link from elsewhere may open the page, which that site cannot read.
        boolean link = request.getMethod().equals("GET")
                && header(request, "Sec-Fetch-Dest").equals("document");
        if ((!origin.isEmpty() && !origin.equalsIgnoreCase(request.getScheme() + "://" + host))
                || (header(request, "Sec-Fetch-Site").endsWith("-site") && !link)) {
            throw new Refusal(403, "Requests from other web sites are refused.");
        }
        return identify(header(request, "Authorization"))
                .orElseThrow(
                        () -> new Refusal(
                                401,
                                "A valid token is needed. Send it as `Authorization: Bearer TOKEN`, or in a browser as the password, with any name."));
    }

    /** A browser sends Basic credentials by itself once it has them, so they only ever let it look. */
    Optional<Tokens.Holder> identify(String authorization) {
        String[] words = authorization.strip().split(" +", 2);
        try {
            if (words.length == 2 && words[0].equalsIgnoreCase("Bearer")) {
                return tokens.identify(words[1]);
            } else if (words.length == 2 && words[0].equalsIgnoreCase("Basic")) {
                String pair = new String(Base64.getDecoder().decode(words[1]), StandardCharsets.UTF_8);
                return tokens.identify(pair.substring(pair.indexOf(':') + 1).strip())
                        .map(holder -> new Tokens.Holder(holder.name(), Access.VIEWER, holder.created()));
            }
            return Optional.empty();
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        } catch (BadInputException e) {
            throw new Refusal(
                    503, "The service cannot read its tokens. `cellbench token list` on its computer says why.");
        }
    }

    static String header(HttpServletRequest request, String name) {
        return Objects.requireNonNullElse(request.getHeader(name), "");
    }
}

package org.cellbench.instrument.link;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.core.Nearest;
import org.cellbench.core.Quantity;

/**
 * How to talk to an instrument: a driver's defaults, changed by the bench file. Immutable. Settings are given as text
 * under the {@link #KEYS} that bench files and profiles use.
 */
public final class LinkSettings {
    public static final List<String> KEYS = List.of(
            "timeout",
            "first-timeout",
            "pacing",
            "gap",
            "query-gap",
            "read-delay",
            "terminator",
            "prefix",
            "baud",
            "framing",
            "flow");

    private static final Map<String, String> TERMINATORS =
            Map.of("lf", "\n", "cr", "\r", "crlf", "\r\n", "lfcr", "\n\r", "none", "");
    private static final Duration LONGEST = Duration.ofSeconds(60);
    /** Some instruments take 10 s to answer on a fresh socket. */
    private static final int FIRST_REPLY_FACTOR = 6;

    /** A timeout of 2 s, no pauses, lines that end in LF, and 9600 baud 8N1 without flow control. */
    public static final LinkSettings DEFAULT = new LinkSettings();

    /** A serial port's flow control. */
    public enum Flow {
        NONE,
        XON_XOFF,
        RTS_CTS,
        DTR_DSR
    }

    /**
     * A serial port's line settings.
     *
     * @param parity {@code N}, {@code E} or {@code O}
     */
    public record Serial(int baud, int dataBits, char parity, int stopBits, Flow flow) {
        @Override
        public String toString() {
            return baud + " baud " + dataBits + parity + stopBits;
        }
    }

    private Duration timeout = Duration.ofSeconds(2);
    private Duration firstTimeout = Duration.ZERO;
    private Duration gap = Duration.ZERO;
    private Duration queryGap = Duration.ZERO;
    private Duration readDelay = Duration.ZERO;
    private String terminator = "\n";
    private String prefix = "";
    private int baud = 9600;
    private String framing = "8N1";
    private Flow flow = Flow.NONE;

    private LinkSettings() {}

    /**
     * A copy with one setting changed, such as {@code with("gap", "50 ms")}.
     *
     * @throws BadInputException if the key or the value is wrong
     */
    public LinkSettings with(String key, String value) {
        LinkSettings next = copy();
        switch (key) {
            case "timeout" -> next.timeout = duration(value, Duration.ofMillis(10));
            case "first-timeout" -> next.firstTimeout = duration(value, Duration.ofMillis(10));
            case "pacing" -> {
                next.gap = word(value).equals("none") ? Duration.ZERO : duration(value, Duration.ZERO);
                next.queryGap = next.gap;
                next.readDelay = Duration.ZERO;
            }
            case "gap" -> next.gap = duration(value, Duration.ZERO);
            case "query-gap" -> next.queryGap = duration(value, Duration.ZERO);
            case "read-delay" -> next.readDelay = duration(value, Duration.ZERO);
            case "terminator" -> next.terminator = terminatorOf(value);
            case "prefix" -> next.prefix = matching(value, "\\d{1,3},", "a bus address and a comma, such as \"1,\"");
            case "baud" -> next.baud = Integer.parseInt(matching(value, "[1-9]\\d{2,6}", "a rate such as 9600"));
            case "framing" -> next.framing = matching(value, "[78][NEO][12]", "bits, parity and stop bits, as in 8N1");
            case "flow" -> next.flow = flowOf(value);
            default -> throw new BadInputException("`" + key + "` is not a link setting. " + Nearest.hint(key, KEYS));
        }
        return next;
    }

    /** A copy with several settings changed, in the order of {@link #KEYS}. */
    public LinkSettings with(Map<String, String> changes) {
        LinkSettings next = this;
        for (String key : changes.keySet().stream()
                .sorted(Comparator.comparing(KEYS::indexOf))
                .toList()) {
            next = next.with(key, Objects.requireNonNull(changes.get(key)));
        }
        return next;
    }

    /**
     * Returns the value if the key may have it.
     *
     * @throws BadInputException if not
     */
    public static String check(String key, String value) {
        Objects.requireNonNull(DEFAULT.with(key, value));
        return value;
    }

    /** How long a reply may take. */
    public Duration timeout() {
        return timeout;
    }

    /** How long the first reply on a new network connection may take. */
    public Duration firstTimeout() {
        return firstTimeout.isZero() ? timeout.multipliedBy(FIRST_REPLY_FACTOR) : firstTimeout;
    }

    /** The pause after a message that gets no reply. */
    public Duration gap() {
        return gap;
    }

    /** The pause after a reply. */
    public Duration queryGap() {
        return queryGap;
    }

    /** The pause between a query and reading its reply. */
    public Duration readDelay() {
        return readDelay;
    }

    /** What ends a line that is sent. It may be empty. */
    public String terminator() {
        return terminator;
    }

    /** What starts a line that is sent: the instrument's address on a shared serial bus, or nothing. */
    public String prefix() {
        return prefix;
    }

    public Serial serial() {
        return new Serial(baud, framing.charAt(0) - '0', framing.charAt(1), framing.charAt(2) - '0', flow);
    }

    private LinkSettings copy() {
        LinkSettings copy = new LinkSettings();
        copy.timeout = timeout;
        copy.firstTimeout = firstTimeout;
        copy.gap = gap;
        copy.queryGap = queryGap;
        copy.readDelay = readDelay;
        copy.terminator = terminator;
        copy.prefix = prefix;
        copy.baud = baud;
        copy.framing = framing;
        copy.flow = flow;
        return copy;
    }

    private static Duration duration(String text, Duration least) {
        double seconds = text.strip().equals("0") ? 0 : Quantity.parse(text, Dimension.TIME);
        if (seconds * 1000 < least.toMillis() || seconds > LONGEST.toSeconds()) {
            throw new BadInputException("`" + text + "` will not do here. Write a duration from " + least.toMillis()
                    + " ms to " + LONGEST.toSeconds() + " s.");
        }
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    private static String terminatorOf(String text) {
        String named = text.replace("\r", "cr")
                .replace("\n", "lf")
                .replace("\\r", "cr")
                .replace("\\n", "lf");
        String terminator = TERMINATORS.get(word(named));
        if (terminator == null) {
            throw new BadInputException("`" + text + "` is not a terminator. Write LF, CR, CRLF, LFCR or none.");
        }
        return terminator;
    }

    private static Flow flowOf(String text) {
        return Stream.of(Flow.values())
                .filter(flow -> word(flow.name()).equals(word(text)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "`" + text + "` is not a kind of flow control. Write none, xon-xoff, rts-cts or dtr-dsr."));
    }

    private static String matching(String text, String pattern, String expected) {
        String upper = text.strip().toUpperCase(Locale.ROOT);
        if (!upper.matches(pattern)) {
            throw new BadInputException("`" + text + "` will not do here. Write " + expected + ".");
        }
        return upper;
    }

    private static String word(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[\\s_/+-]", "");
    }
}

package org.cellbench.instrument.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellbench.core.BadInputException;

/**
 * A VISA resource string, such as {@code TCPIP0::192.0.2.5::5025::SOCKET} or {@code ASRL/dev/ttyUSB0::INSTR}. It is
 * only split here. What the parts mean is up to the {@link Transport} that accepts it.
 *
 * @param text as it was written
 * @param scheme the interface in upper case, such as {@code TCPIP}, {@code ASRL} or {@code PRLGX-TCPIP}
 * @param board what follows the scheme before the first {@code ::}: a number, a port's name, or nothing
 * @param parts the remaining fields, without the resource class
 * @param socket whether the resource class is {@code SOCKET} and not {@code INSTR}
 */
public record Address(String text, String scheme, String board, List<String> parts, boolean socket) {
    private static final int LONGEST = 512;
    private static final Pattern HEAD = Pattern.compile("(?i)((?:[a-z]+-)?ASRL|[a-z][a-z-]*)(.*)");
    /** The colons of an IPv6 address stand in brackets. */
    private static final Pattern SEPARATOR = Pattern.compile("::(?![^\\[]*])");

    private static final Pattern HOST_AND_PORT = Pattern.compile("(?i)(?:tcp://)?([\\w.-]+):(\\d+)");
    private static final Pattern SERIAL_PORT = Pattern.compile("(?i)/.+|COM\\d+");

    public Address {
        parts = List.copyOf(parts);
    }

    /**
     * Reads a resource string. {@code host:port} and a serial port's own name are taken for what they plainly mean.
     *
     * @throws BadInputException if it is none of these
     */
    public static Address parse(String written) {
        String text = written.strip();
        if (text.length() > LONGEST || text.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException("An address is one line of " + LONGEST + " characters at most. Correct it.");
        }
        Matcher network = HOST_AND_PORT.matcher(text);
        if (network.matches()) {
            return new Address(text, "TCPIP", "", List.of(network.group(1), network.group(2)), true);
        } else if (!text.contains("::") && SERIAL_PORT.matcher(text).matches()) {
            return new Address(text, "ASRL", text, List.of(), false);
        }
        List<String> parts = new ArrayList<>(
                Stream.of(SEPARATOR.split(text, -1)).map(String::strip).toList());
        Matcher head = HEAD.matcher(parts.remove(0));
        if (!head.matches()
                || parts.contains("")
                || (parts.isEmpty() && !head.group(1).equalsIgnoreCase("ASRL"))) {
            throw new BadInputException("`" + text + "` is not a VISA address. Write one such as"
                    + " TCPIP::192.0.2.5::5025::SOCKET or ASRL/dev/ttyUSB0::INSTR.");
        }
        String last = parts.isEmpty() ? "" : parts.get(parts.size() - 1).toUpperCase(Locale.ROOT);
        if (last.equals("SOCKET") || last.equals("INSTR")) {
            parts.remove(parts.size() - 1);
        }
        return new Address(text, head.group(1).toUpperCase(Locale.ROOT), head.group(2), parts, last.equals("SOCKET"));
    }

    /** Whether the instrument itself hangs on a serial port. */
    public boolean isSerial() {
        return scheme.equals("ASRL");
    }

    /** The same for two spellings of one address. */
    public String canonical() {
        return scheme + (board.isEmpty() ? "0" : board) + "::"
                + String.join("::", parts).toLowerCase(Locale.ROOT) + (socket ? "::SOCKET" : "");
    }

    @Override
    public String toString() {
        return text;
    }
}

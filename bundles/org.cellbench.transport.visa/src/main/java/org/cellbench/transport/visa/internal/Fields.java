package org.cellbench.transport.visa.internal;

import java.util.Locale;
import org.cellbench.core.BadInputException;
import org.cellbench.instrument.link.Address;

/**
 * Reads the numbers in an address.
 *
 * @param example how to write one of its kind
 */
public record Fields(Address address, String example) {
    private static final int HIGHEST_PORT = 65_535;
    private static final int HIGHEST_GPIB = 30;

    public int port(String text) {
        return number(text, 1, HIGHEST_PORT, "a port");
    }

    public int gpib(String text) {
        return number(text, 0, HIGHEST_GPIB, "a GPIB address");
    }

    /** Decimal, or hexadecimal after {@code 0x}. */
    public int number(String text, int least, int most, String what) {
        String digits = text.strip().toLowerCase(Locale.ROOT);
        if (digits.matches("\\d{1,6}|0x\\p{XDigit}{1,4}")) {
            int value = digits.startsWith("0x") ? Integer.parseInt(digits.substring(2), 16) : Integer.parseInt(digits);
            if (value >= least && value <= most) {
                return value;
            }
        }
        throw wrong("has `" + text + "` where " + what + " from " + least + " to " + most + " belongs");
    }

    public void requireParts(int least, int most) {
        int count = address.parts().size();
        if (count < least || count > most) {
            throw wrong("has too " + (count < least ? "few" : "many") + " parts");
        }
    }

    public BadInputException wrong(String fault) {
        return new BadInputException("`" + address + "` " + fault + ". Write it as " + example + ".");
    }
}

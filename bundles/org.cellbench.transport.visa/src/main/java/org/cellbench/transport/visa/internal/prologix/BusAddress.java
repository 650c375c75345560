package org.cellbench.transport.visa.internal.prologix;

import java.util.List;
import java.util.Optional;
import org.cellbench.instrument.link.Address;
import org.cellbench.transport.visa.internal.Fields;

/**
 * The parts of a Prologix address.
 *
 * @param carrier the adapter's own socket or serial port
 * @param gpib the instrument's address, as {@code ++addr} takes it
 */
record BusAddress(Address carrier, String gpib) {
    private static final String NETWORK = "PRLGX-TCPIP";
    private static final String SERIAL = "PRLGX-ASRL";
    private static final int USUAL_PORT = 1234;

    /** The adapter counts secondary addresses from here. */
    private static final int FIRST_SECONDARY = 96;

    /** Empty for another kind of address. Throws a {@link BadInputException} for a malformed one. */
    static Optional<BusAddress> of(Address address) {
        return switch (address.scheme()) {
            case NETWORK -> Optional.of(network(address));
            case SERIAL -> Optional.of(serial(address));
            default -> Optional.empty();
        };
    }

    private static BusAddress network(Address address) {
        Fields fields = new Fields(address, NETWORK + "::192.0.2.5::1234::10::INSTR, where 10 is the GPIB address");
        fields.requireParts(2, 4);
        List<String> parts = address.parts();
        boolean hasPort = parts.size() > 2;
        int port = hasPort ? fields.port(parts.get(1)) : USUAL_PORT;
        return new BusAddress(
                Address.parse("TCPIP::" + parts.get(0) + "::" + port + "::SOCKET"),
                gpib(fields, parts.subList(hasPort ? 2 : 1, parts.size())));
    }

    private static BusAddress serial(Address address) {
        Fields fields = new Fields(address, SERIAL + "/dev/ttyUSB0::10::INSTR, where 10 is the GPIB address");
        int first = address.board().isEmpty() ? 1 : 0;
        fields.requireParts(first + 1, first + 2);
        List<String> parts = address.parts();
        return new BusAddress(
                Address.parse("ASRL" + (first == 0 ? address.board() : parts.get(0)) + "::INSTR"),
                gpib(fields, parts.subList(first, parts.size())));
    }

    private static String gpib(Fields fields, List<String> numbers) {
        return fields.gpib(numbers.get(0))
                + (numbers.size() > 1 ? " " + (FIRST_SECONDARY + fields.gpib(numbers.get(1))) : "");
    }
}

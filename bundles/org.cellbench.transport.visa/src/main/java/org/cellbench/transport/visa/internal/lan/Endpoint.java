package org.cellbench.transport.visa.internal.lan;

import java.util.Locale;
import java.util.OptionalInt;
import org.cellbench.instrument.link.Address;
import org.cellbench.transport.visa.internal.Fields;

/**
 * The parts of {@code TCPIP::host[,port][::device[,port]][::INSTR]}.
 *
 * @param port empty for the protocol's usual way of finding it
 */
record Endpoint(String host, OptionalInt port, String device) {
    static boolean isHislip(Address address) {
        return isLan(address)
                && address.parts().size() > 1
                && address.parts().get(1).toLowerCase(Locale.ROOT).startsWith("hislip");
    }

    static boolean isVxi11(Address address) {
        return isLan(address) && !isHislip(address);
    }

    /** Throws a {@link BadInputException} if the address is malformed. */
    static Endpoint of(Address address) {
        Fields fields = new Fields(
                address, isHislip(address) ? "TCPIP::192.0.2.5::hislip0::INSTR" : "TCPIP::192.0.2.5::inst0::INSTR");
        fields.requireParts(1, 2);
        String[] host = address.parts().get(0).split(",", 2);
        String device = address.parts().size() > 1 ? address.parts().get(1) : "inst0";
        OptionalInt port = host.length > 1 ? OptionalInt.of(fields.port(host[1])) : OptionalInt.empty();
        if (host[0].isBlank()) {
            throw fields.wrong("has no host");
        } else if (device.matches("\\d+")) {
            throw new Fields(address, "TCPIP::" + host[0] + "::" + device + "::SOCKET")
                    .wrong("has a port, so it is a raw socket");
        } else if (isHislip(address) && device.contains(",")) {
            // In VXI-11 the comma belongs to the name, as in gpib0,10.
            String[] named = device.split(",", 2);
            return new Endpoint(host[0].strip(), OptionalInt.of(fields.port(named[1])), named[0].strip());
        }
        return new Endpoint(host[0].strip(), port, device);
    }

    private static boolean isLan(Address address) {
        return address.scheme().equals("TCPIP") && !address.socket();
    }
}

package org.cellbench.transport.serial.internal;

import gnu.io.RXTXPort;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cellbench.core.BadInputException;
import org.cellbench.core.UnreachableException;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.Link;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.instrument.link.Transport;
import org.osgi.service.component.annotations.Component;

/** Opens {@code ASRL/dev/ttyUSB0::INSTR}, {@code ASRL3::INSTR} and {@code ASRLCOM3::INSTR}. */
@Component(service = Transport.class)
public final class SerialTransport implements Transport {
    private final PortNames names = new PortNames(Path.of("/dev"));

    @Override
    public String description() {
        return "serial port (ASRL/dev/ttyUSB0::INSTR, ASRL3::INSTR)";
    }

    @Override
    public boolean accepts(Address address) {
        if (address.isSerial() && (address.board().isEmpty() || !address.parts().isEmpty())) {
            throw new BadInputException("`" + address + "` must name one port and nothing else. Write it as"
                    + " ASRL/dev/ttyUSB0::INSTR or ASRL3::INSTR, and give the baud rate with `baud`.");
        }
        return address.isSerial();
    }

    @Override
    public Link open(Address address, LinkSettings settings) throws IOException {
        try {
            return SerialLink.open(names.usable(address.board()), settings.serial());
        } catch (LinkageError e) {
            throw new IOException(
                    "The serial library does not load on this computer (" + e.getMessage()
                            + "). Use a serial-to-network adapter.",
                    e);
        }
    }

    @Override
    public void warmUp() {
        try {
            Class.forName(RXTXPort.class.getName());
        } catch (ClassNotFoundException | LinkageError e) {
            throw new UnreachableException("The serial library does not load on this computer.", e);
        }
    }

    /** A port may go by several names. */
    @Override
    public String medium(Address address) {
        return "ASRL" + names.real(address.board());
    }

    @Override
    public List<Address> discover() {
        return names.present().stream()
                .map(port -> Address.parse("ASRL" + port + "::INSTR"))
                .toList();
    }
}

package org.cellbench.transport.visa.internal.lan;

import java.io.IOException;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.Link;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.instrument.link.Transport;
import org.cellbench.transport.visa.internal.MessageLink;
import org.osgi.service.component.annotations.Component;

/** Opens {@code TCPIP::host::hislip0::INSTR} and {@code TCPIP::host::hislip0,port::INSTR}. */
@Component(service = Transport.class)
public final class HislipTransport implements Transport {
    private static final int USUAL_PORT = 4880;

    @Override
    public String description() {
        return "HiSLIP (TCPIP::host::hislip0::INSTR)";
    }

    @Override
    public boolean accepts(Address address) {
        if (Endpoint.isHislip(address)) {
            Endpoint.of(address);
        }
        return Endpoint.isHislip(address);
    }

    @Override
    public Link open(Address address, LinkSettings settings) throws IOException {
        Endpoint endpoint = Endpoint.of(address);
        int timeout = MessageLink.millis(settings.timeout());
        return HislipLink.open(
                () -> new HislipChannel(
                        Connection.open(
                                endpoint.host(),
                                endpoint.port().orElse(USUAL_PORT),
                                timeout,
                                "Enable HiSLIP in the instrument's LAN menu, or try TCPIP::host::INSTR."),
                        timeout),
                endpoint.device());
    }
}

package org.cellbench.transport.visa.internal.lan;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.Link;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.instrument.link.Transport;
import org.cellbench.transport.visa.internal.MessageLink;
import org.osgi.service.component.annotations.Component;

/** Opens {@code TCPIP::host::INSTR}, {@code TCPIP::host::gpib0,10::INSTR} and {@code TCPIP::host,port::inst0::INSTR}. */
@Component(service = Transport.class)
public final class Vxi11Transport implements Transport {
    private static final int PORTMAPPER_PORT = 111;
    private static final int PORTMAPPER = 100_000;
    private static final int PORTMAPPER_VERSION = 2;
    private static final int GET_PORT = 3;
    private static final int TCP = 6;
    private static final String ADVICE =
            "Enable VXI-11 in the instrument's LAN menu, or try its raw socket, as in" + " TCPIP::host::5025::SOCKET.";

    private final int portmapperPort;

    public Vxi11Transport() {
        this(PORTMAPPER_PORT);
    }

    public Vxi11Transport(int portmapperPort) {
        this.portmapperPort = portmapperPort;
    }

    @Override
    public String description() {
        return "VXI-11 (TCPIP::host::INSTR)";
    }

    @Override
    public boolean accepts(Address address) {
        if (Endpoint.isVxi11(address)) {
            Endpoint.of(address);
        }
        return Endpoint.isVxi11(address);
    }

    @Override
    public Link open(Address address, LinkSettings settings) throws IOException {
        Endpoint endpoint = Endpoint.of(address);
        int timeout = MessageLink.millis(settings.timeout());
        int port = endpoint.port().isPresent() ? endpoint.port().getAsInt() : lookUp(endpoint.host(), timeout);
        Connection connection = Connection.open(endpoint.host(), port, timeout, ADVICE);
        try {
            return new Vxi11Link(connection, endpoint.device(), timeout);
        } catch (IOException e) {
            connection.close();
            throw e;
        }
    }

    /** Asked anew for each connection, since an instrument may pick another port when it restarts. */
    private int lookUp(String host, int timeout) throws IOException {
        try (RpcClient portmapper =
                new RpcClient(Connection.open(host, portmapperPort, timeout, ADVICE), PORTMAPPER, PORTMAPPER_VERSION)) {
            int port = portmapper.call(
                    GET_PORT,
                    RpcClient.words(Vxi11Link.PROGRAM, Vxi11Link.VERSION, TCP, 0),
                    Connection.deadline(timeout + Connection.GRACE_MILLIS),
                    ByteBuffer::getInt);
            if (port <= 0 || port > Character.MAX_VALUE) {
                throw new IOException(host + " answers, but offers no VXI-11. " + ADVICE);
            }
            return port;
        }
    }
}

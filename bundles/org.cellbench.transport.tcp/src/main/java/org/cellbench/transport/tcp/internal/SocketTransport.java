package org.cellbench.transport.tcp.internal;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.List;
import org.cellbench.core.BadInputException;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.Link;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.instrument.link.Transport;
import org.osgi.service.component.annotations.Component;

/** Opens {@code TCPIP::host::port::SOCKET}. */
@Component(service = Transport.class)
public final class SocketTransport implements Transport {
    private static final int HIGHEST_PORT = 65_535;
    /** A short reply timeout must not rule out a lost first packet. */
    private static final int LEAST_CONNECT_MILLIS = 1500;

    @Override
    public String description() {
        return "raw TCP socket (TCPIP::host::port::SOCKET)";
    }

    @Override
    public boolean accepts(Address address) {
        if (!address.scheme().equals("TCPIP") || !address.socket()) {
            return false;
        }
        List<String> parts = address.parts();
        if (parts.size() != 2 || !parts.get(1).matches("[1-9]\\d{0,4}") || port(address) > HIGHEST_PORT) {
            throw new BadInputException("`" + address + "` needs a host and a port from 1 to " + HIGHEST_PORT
                    + ". Write it as TCPIP::192.0.2.5::5025::SOCKET.");
        }
        return true;
    }

    @Override
    public Link open(Address address, LinkSettings settings) throws IOException {
        String host = address.parts().get(0);
        Socket socket = new Socket();
        try {
            socket.setTcpNoDelay(true);
            socket.setKeepAlive(true);
            socket.connect(new InetSocketAddress(host, port(address)), Math.max(LEAST_CONNECT_MILLIS, (int)
                    settings.timeout().toMillis()));
            return new SocketLink(socket);
        } catch (IOException e) {
            socket.close();
            throw new IOException(explain(e, host), e);
        }
    }

    private static int port(Address address) {
        return Integer.parseInt(address.parts().get(1));
    }

    private static String explain(IOException cause, String host) {
        if (cause instanceof UnknownHostException) {
            return "No computer is called " + host + ". Check the name, or give the instrument's IP address.";
        } else if (cause instanceof SocketTimeoutException) {
            return host + " did not answer. Check that the instrument is on, its cable, and its IP address.";
        } else if (cause instanceof ConnectException) {
            return "The connection was refused. Check the port (5025 on most instruments, 5555 on Rigol's), that the"
                    + " instrument's LAN is enabled, and that no other program is connected to it.";
        }
        return "The network said: " + cause.getMessage() + ". Check the cable and the IP address.";
    }
}

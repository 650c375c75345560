package org.cellbench.server.internal;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Optional;
import org.cellbench.core.BadInputException;
import org.cellbench.core.UnreachableException;
import org.cellbench.lab.service.ServiceSettings;

/** Where the service listens, and how it proves who it is. */
record Listener(InetAddress address, int port, Optional<TlsIdentity> identity) {
    static Listener of(ServiceSettings settings) {
        InetAddress address;
        try {
            address = InetAddress.getByName(settings.listen());
        } catch (UnknownHostException e) {
            throw new BadInputException("`" + settings.listen()
                    + "` is not an address. Give --listen one of this computer's, without a port.");
        }
        if (settings.port() < 0 || settings.port() > 65_535) {
            throw new BadInputException(
                    "There is no port " + settings.port() + ". Give one from 1 to 65535, or 0 for any free one.");
        } else if (settings.certificate().isEmpty()
                && (settings.key().isPresent() || settings.keyPassword().isPresent())) {
            throw new BadInputException("A key goes with a certificate. Add --tls-cert.");
        } else if (settings.certificate().isEmpty() && !address.isLoopbackAddress() && !settings.withoutTls()) {
            throw new BadInputException(
                    "On " + settings.listen()
                            + ", tokens would cross the network in the clear. Add --tls-cert, or --without-tls if the network is trusted.");
        }
        return new Listener(
                address,
                settings.port(),
                settings.certificate().map(file -> TlsIdentity.read(file, settings.key(), settings.keyPassword())));
    }

    /** The whiteboard does not say why it could not listen, so the port is tried first. */
    void requireFree() {
        try (ServerSocket trial = new ServerSocket()) {
            trial.bind(new InetSocketAddress(address, port));
        } catch (IOException e) {
            throw new UnreachableException(
                    "The service cannot listen on port " + port + " of " + address.getHostAddress() + " ("
                            + e.getMessage() + "). Give another with --port or --listen.",
                    e);
        }
    }

    /** As this computer reaches it. */
    URI url(int boundPort) {
        InetAddress local = address.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address;
        String host = local instanceof Inet6Address ? "[" + local.getHostAddress() + "]" : local.getHostAddress();
        return URI.create((identity.isPresent() ? "https://" : "http://") + host + ":" + boundPort);
    }
}

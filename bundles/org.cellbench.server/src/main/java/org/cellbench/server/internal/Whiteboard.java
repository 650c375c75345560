package org.cellbench.server.internal;

import jakarta.servlet.Servlet;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.cellbench.core.UnreachableException;
import org.cellbench.text.PrivateFile;
import org.osgi.annotation.bundle.Requirement;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleWiring;

/** Starts Jetty behind the OSGi servlet whiteboard, and registers a servlet for every path. */
@Requirement(namespace = Whiteboard.IMPLEMENTATION, name = "osgi.http", version = "2.0")
final class Whiteboard implements AutoCloseable {
    static final String IMPLEMENTATION = "osgi.implementation";

    private static final String FELIX = "org.apache.felix.";

    /** Twice the most event streams, each of which takes one. */
    private static final int THREADS = 64;

    private static final int IDLE_MILLIS = 30_000;

    private final Bundle jetty;
    private final int port;

    private Whiteboard(Bundle jetty, int port) {
        this.jetty = jetty;
        this.port = port;
    }

    static Whiteboard start(BundleContext context, Listener listener, Path folder, Servlet servlet) {
        listener.requireFree();
        Bundle jetty = context.getBundle()
                .adapt(BundleWiring.class)
                .getRequiredWires(IMPLEMENTATION)
                .get(0)
                .getProvider()
                .getBundle();
        context.registerService(
                Servlet.class,
                servlet,
                FrameworkUtil.asDictionary(Map.of("osgi.http.whiteboard.servlet.pattern", "/*")));
        Map<String, Object> properties = properties(listener);
        // Felix takes a key only from a file. This one lasts for the start, and its password is never written.
        Path keys = folder.resolve("tls.p12").toAbsolutePath();
        listener.identity().ifPresent(identity -> {
            String password = UUID.randomUUID().toString();
            PrivateFile.write(keys, identity.asPkcs12(password));
            properties.put(FELIX + "https.keystore", keys);
            properties.put(FELIX + "https.keystore.type", "PKCS12");
            properties.put(FELIX + "https.keystore.password", password);
        });
        try {
            // Without Configuration Admin it reads framework properties, which fall back on the system's.
            properties.forEach((name, value) -> System.setProperty(name, value.toString()));
            jetty.start(Bundle.START_TRANSIENT);
            return new Whiteboard(jetty, boundPort(context, listener.identity().isPresent()));
        } catch (BundleException e) {
            throw new UnreachableException("The HTTP server could not start: " + e.getMessage(), e);
        } finally {
            System.clearProperty(FELIX + "https.keystore.password");
            PrivateFile.delete(keys);
        }
    }

    private static Map<String, Object> properties(Listener listener) {
        boolean secure = listener.identity().isPresent();
        Map<String, Object> properties = new HashMap<>();
        properties.put(FELIX + "http.host", listener.address().getHostAddress());
        properties.put(portKey(secure), listener.port());
        properties.put(FELIX + "http.enable", !secure);
        properties.put(FELIX + "https.enable", secure);
        // Clients check the certificate's names. Local ones come by address, which is seldom among them.
        properties.put(FELIX + "https.ssl.sni.hostCheck", false);
        properties.put(FELIX + "http.timeout", IDLE_MILLIS);
        properties.put(FELIX + "http.jetty.threadpool.max", THREADS);
        properties.put(FELIX + "http.jetty.acceptors", 1);
        properties.put(FELIX + "http.jetty.selectors", 1);
        properties.put(FELIX + "http.jetty.sendServerHeader", false);
        return properties;
    }

    private static String portKey(boolean secure) {
        return "org.osgi.service.http.port" + (secure ? ".secure" : "");
    }

    private static int boundPort(BundleContext context, boolean secure) {
        ServiceReference<?> runtime =
                context.getServiceReference("org.osgi.service.servlet.runtime.HttpServiceRuntime");
        if (runtime != null
                && runtime.getProperty("osgi.http.endpoint") instanceof String[] endpoints
                && endpoints.length > 0) {
            return Integer.parseInt(endpoints[0].replaceAll(".*:|/.*", ""));
        }
        throw new UnreachableException("The HTTP server could not listen. Check --listen and --port"
                + (secure ? ", and the certificate." : "."));
    }

    int port() {
        return port;
    }

    @Override
    public void close() {
        try {
            jetty.stop(Bundle.STOP_TRANSIENT);
        } catch (BundleException e) {
            // The framework stops it again as the process ends.
        }
    }
}

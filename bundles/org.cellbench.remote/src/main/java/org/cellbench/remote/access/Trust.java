package org.cellbench.remote.access;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.cellbench.core.BadInputException;

/** Certificates that a lab trusts although the system does not. */
public final class Trust {
    private static final Pattern CERTIFICATE =
            Pattern.compile("-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----");

    private Trust() {}

    /** The certificates of a PEM text, which may hold other things too. There is at least one. */
    public static List<Certificate> certificates(String pem) {
        String blocks = CERTIFICATE
                .matcher(pem)
                .results()
                .map(block -> block.group() + "\n")
                .collect(Collectors.joining());
        try {
            if (blocks.isEmpty()) {
                throw new CertificateException();
            }
            return List.copyOf(CertificateFactory.getInstance("X.509")
                    .generateCertificates(new ByteArrayInputStream(blocks.getBytes(StandardCharsets.UTF_8))));
        } catch (CertificateException e) {
            throw new BadInputException(
                    "The file holds no certificate that can be read. Give a PEM file, with a line `-----BEGIN CERTIFICATE-----`.");
        }
    }

    /** Connections that trust these certificates, and those signed by them, alone. */
    public static SSLContext only(String pem) {
        try {
            KeyStore trusted = KeyStore.getInstance("PKCS12");
            trusted.load(null, null);
            for (Certificate certificate : certificates(pem)) {
                trusted.setCertificateEntry(String.valueOf(trusted.size()), certificate);
            }
            TrustManagerFactory managers = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            managers.init(trusted);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, managers.getTrustManagers(), null);
            return context;
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalStateException(e);
        }
    }
}

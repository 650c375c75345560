package org.cellbench.server.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.crypto.EncryptedPrivateKeyInfo;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Location;
import org.cellbench.remote.access.Tokens;
import org.cellbench.remote.access.Trust;
import org.cellbench.text.TextFile;
import org.cellbench.text.Yaml;

/** The service's key and certificates, from PEM or PKCS12. */
final class TlsIdentity {
    private static final Pattern KEY = Pattern.compile("-----BEGIN ([A-Z]+ )?PRIVATE KEY-----([^-]*)");

    private final PrivateKey key;
    private final List<Certificate> chain;

    private TlsIdentity(PrivateKey key, List<Certificate> chain) {
        this.key = key;
        this.chain = chain;
    }

    static TlsIdentity read(Path certificate, Optional<Path> keyFile, Optional<Path> passwordFile) {
        char[] password = passwordFile.map(Tokens::read).orElse("").toCharArray();
        byte[] bytes;
        try (InputStream in = Files.newInputStream(certificate)) {
            bytes = in.readNBytes(Yaml.MAX_BYTES);
        } catch (IOException e) {
            throw TextFile.unreadable(certificate, e);
        }
        String text = TextFile.decode(bytes);
        return text.contains("-----BEGIN")
                ? pem(Trust.certificates(text), keyFile.orElse(certificate), password)
                : pkcs12(certificate, bytes, password);
    }

    private static TlsIdentity pkcs12(Path file, byte[] bytes, char[] password) {
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(new ByteArrayInputStream(bytes), password);
            for (String alias : Collections.list(store.aliases())) {
                if (store.getKey(alias, password) instanceof PrivateKey key
                        && store.getCertificateChain(alias) != null) {
                    return new TlsIdentity(key, List.of(store.getCertificateChain(alias)));
                }
            }
            throw new BadInputException(
                    Location.of(file), "The file holds no key with a certificate. Export it again with both.");
        } catch (GeneralSecurityException | IOException e) {
            throw new BadInputException(
                    Location.of(file),
                    "The file is neither PEM nor PKCS12, or its password is wrong. Give the password with --tls-password-file.");
        }
    }

    private static TlsIdentity pem(List<Certificate> chain, Path file, char[] password) {
        Matcher block = KEY.matcher(TextFile.read(file, Yaml.MAX_BYTES));
        if (!block.find()) {
            throw new BadInputException(
                    Location.of(file), "The file holds no private key. Give the key's file with --tls-key.");
        }
        boolean encrypted = "ENCRYPTED ".equals(block.group(1));
        if (!encrypted && block.group(1) != null) {
            throw new BadInputException(
                    Location.of(file),
                    "The key is in an old format. Convert it with `openssl pkcs8 -topk8 -nocrypt -in " + file
                            + " -out key.pem`.");
        }
        try {
            byte[] der = Base64.getMimeDecoder().decode(block.group(2));
            PrivateKey key = KeyFactory.getInstance(chain.get(0).getPublicKey().getAlgorithm())
                    .generatePrivate(encrypted ? decrypt(der, password) : new PKCS8EncodedKeySpec(der));
            if (belongs(key, chain.get(0))) {
                return new TlsIdentity(key, chain);
            }
        } catch (GeneralSecurityException | IOException | IllegalArgumentException e) {
            // The message below covers it, and the cause might quote the key.
        }
        throw new BadInputException(
                Location.of(file),
                "The key does not belong to the certificate"
                        + (encrypted
                                ? ", or its password is wrong. Check --tls-password-file."
                                : ". Check both files."));
    }

    private static PKCS8EncodedKeySpec decrypt(byte[] der, char[] password)
            throws GeneralSecurityException, IOException {
        EncryptedPrivateKeyInfo info = new EncryptedPrivateKeyInfo(der);
        // Java 17 names the scheme PBES2 only through its parameters.
        String scheme =
                info.getAlgName().startsWith("PBEWith") ? info.getAlgName() : String.valueOf(info.getAlgParameters());
        Cipher cipher = Cipher.getInstance(scheme);
        cipher.init(
                Cipher.DECRYPT_MODE,
                SecretKeyFactory.getInstance(scheme).generateSecret(new PBEKeySpec(password)),
                info.getAlgParameters());
        return info.getKeySpec(cipher);
    }

    /** A wrong pair would start, and then fail every handshake without a word. */
    private static boolean belongs(PrivateKey key, Certificate certificate) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA")
                .getOrDefault(key.getAlgorithm(), key.getAlgorithm()));
        signature.initSign(key);
        signature.update((byte) 1);
        byte[] signed = signature.sign();
        signature.initVerify(certificate.getPublicKey());
        signature.update((byte) 1);
        return signature.verify(signed);
    }

    String certificatePem() {
        try {
            return "-----BEGIN CERTIFICATE-----\n"
                    + Base64.getMimeEncoder().encodeToString(chain.get(0).getEncoded())
                    + "\n-----END CERTIFICATE-----\n";
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    byte[] asPkcs12(String password) {
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            store.setKeyEntry("service", key, password.toCharArray(), chain.toArray(Certificate[]::new));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            store.store(bytes, password.toCharArray());
            return bytes.toByteArray();
        } catch (GeneralSecurityException | IOException e) {
            throw new BadInputException(
                    "The certificates do not form a chain. Put the service's own first, and then its issuers in order.");
        }
    }
}

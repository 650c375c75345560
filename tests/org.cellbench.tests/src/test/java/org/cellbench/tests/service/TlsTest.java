package org.cellbench.tests.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.cellbench.core.UnreachableException;
import org.cellbench.remote.Endpoint;
import org.cellbench.remote.ServiceClient;
import org.cellbench.tests.Product;
import org.cellbench.tests.RackProcess;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TlsTest {
    @TempDir
    static Path folder;

    private static RackProcess rack;

    @BeforeAll
    static void prepare() {
        rack = new RackProcess(folder, "--channels", 1, "--timing", "instant");
        Tool.certificate(folder, "own");
        Tool.certificate(folder, "other");
        Tool.run(
                folder,
                "openssl",
                "pkcs8",
                "-topk8",
                "-in",
                "own.key",
                "-passout",
                "pass:secret",
                "-out",
                "locked.key");
        new Product(folder).write("password", "secret\n");
    }

    @AfterAll
    static void end() {
        rack.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--tls-cert own.pem --tls-key own.key",
                "--tls-cert own.pem --tls-key locked.key --tls-password-file password",
                "--tls-cert own.p12 --tls-password-file password"
            })
    void clientsThatTrustTheCertificateAreServed(String options) {
        try (ServiceProcess service =
                new ServiceProcess(folder, rack.bench(), (Object[]) (options + " --no-guardian").split(" "))) {
            String url = service.url().toString();
            assertThat(url).startsWith("https://127.0.0.1:");
            assertThat(service.client().status().channels()).hasSize(1);
            assertThat(Tool.run(
                            folder,
                            "curl",
                            "-sS",
                            "--cacert",
                            "own.pem",
                            "-H",
                            "Authorization: Bearer " + service.token(),
                            url + "/api/v1/runs"))
                    .isEqualTo("[]\n");
            for (String trusted : List.of("", Product.read(folder.resolve("other.pem")))) {
                assertThatThrownBy(ServiceClient.of(Endpoint.at(url, service.token(), trusted))::status)
                        .isInstanceOf(UnreachableException.class)
                        .hasMessageContaining("--trust");
            }
            assertThatThrownBy(ServiceClient.of(Endpoint.at(url.replace("https", "http"), service.token(), ""))::status)
                    .isInstanceOf(UnreachableException.class);
            assertThat(folder.resolve("data/service/tls.p12")).doesNotExist();
        }
    }

    /** The bench file is missing, so that nothing would listen even if a refusal failed. */
    @ParameterizedTest
    @CsvSource({
        "--listen 0.0.0.0, in the clear",
        "--tls-cert own.pem --tls-key other.key, does not belong",
        "--tls-cert own.p12, password is wrong"
    })
    void unsafeOrUselessSettingsAreRefusedFirst(String options, String message) {
        Product.Result result =
                new Product(folder).run((Object[]) ("serve --bench absent.yaml --port 0 " + options).split(" "));
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }
}

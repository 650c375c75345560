package org.cellbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RackCommandTest {
    @TempDir
    Path folder;

    @Test
    void withNoOptionItServesEightChannelsUntilItIsStopped() {
        try (Product.Started rack = new Product(folder).start("rack", "--json")) {
            rack.awaitOutput("\n");
            assertThat(Product.read(folder.resolve("rack.yaml")))
                    .contains("A8: {supply: psu3/2, load: load8, thermometer: daq1/108}");
            rack.process().destroy();
            Product.Result result = rack.await();
            assertThat(result.object()).containsEntry("ready", "true").containsEntry("bench", "rack.yaml");
            assertThat(result.err()).isEmpty();
        }
    }

    @Test
    void theLedgerTellsWhatAClientAndAnInjectedFaultDid() throws IOException {
        try (RackProcess rack = new RackProcess(folder, "--channels", 1, "--chemistry", "Li-ion", "--sim", "soc=50%")) {
            Matcher port = Pattern.compile("dl3000.*::(\\d+)::").matcher(Product.read(rack.bench()));
            assertThat(port.find()).isTrue();
            try (Socket load = new Socket(InetAddress.getByName("127.0.0.1"), Integer.parseInt(port.group(1)))) {
                load.getOutputStream().write("BOGUS\nCURR 0.36;INP ON\n".getBytes(StandardCharsets.US_ASCII));
                Product.until(() -> rack.ledger().isAnyOutputOn());
            }
            rack.inject("power-cycle load1");

            RackProcess.Ledger ledger = rack.stop();
            assertThat(ledger.isAnyOutputOn()).isFalse();
            assertThat(ledger.rejected()).containsExactly("BOGUS -> -113 Undefined header");
            assertThat(ledger.each("channels", "A1", "periods")).singleElement().satisfies(period -> {
                assertThat(period.text("direction")).isEqualTo("discharge");
                assertThat(ledger.number("channels", "A1", "discharge_ah"))
                        .isEqualTo(period.number("ah"))
                        .isCloseTo(period.number("duration_s") * 1e-4, withinPercentage(0.001));
            });
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--supply,rigol-dp80,Did you mean `rigol-dp800`?",
        "--fault,hang psu7,no instrument `psu7`",
        "--bench,ours.yaml,no rack wrote it"
    })
    void badInputIsRefusedAndLosesNothing(String option, String value, String message) {
        Product product = new Product(folder);
        product.write("ours.yaml", "bench: Real\n");
        Product.Result result = product.run("rack", option, value);
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(message).hasLineCount(1);
        assertThat(folder.resolve("ours.yaml")).hasContent("bench: Real");
        assertThat(folder.resolve("rack.yaml")).doesNotExist();
    }
}

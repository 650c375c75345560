package org.cellbench.tests.instruments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cellbench.bench.internal.station.Plugins;
import org.cellbench.instrument.scpi.internal.Profiles;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.tests.Product;
import org.cellbench.tests.TestRack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileManualTest {
    @Test
    void theManualsProfileChargesACell(@TempDir Path folder) throws IOException {
        String manual = Product.read(Product.checkout().resolve("docs/profiles.md"));
        String example = manual.replaceFirst("(?s).*?```yaml\n(.*?)```.*", "$1");
        Profiles dropped = new Profiles();
        dropped.install(Files.writeString(folder.resolve("acme.yaml"), example));
        Plugins plugins = TestRig.builtIn();
        plugins.addCatalogue(dropped);
        try (TestRack rack =
                        TestRack.start(folder, new RackLayout().channels(1).models(Role.SUPPLY, "generic-supply"));
                TestRig rig = new TestRig(
                        plugins,
                        rack.rack()
                                .benchFile()
                                .replace("driver: generic-supply", "driver: acme-ps100, model: PS100"))) {
            assertThat(TestRig.recover(rig.channel(0), TestRig.CHARGE).amps()).isCloseTo(0.5, within(0.01));
            assertThat(rig.rig.abilities().get(0).supply().orElseThrow().maxAmps())
                    .isEqualTo(5);
            assertThat(rack.ledger().rejected()).isEmpty();
        }
    }

    @Test
    void theTableOfModelsHasEveryDriver() {
        String table = Product.read(Product.checkout().resolve("docs/instruments.md"));
        assertThat(TestRig.builtIn().driverIds()).allMatch(id -> table.contains("| `" + id + "` |"));
    }
}

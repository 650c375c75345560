package org.cellbench.tests.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Iterator;
import java.util.Map;
import java.util.regex.Pattern;
import org.cellbench.tests.Product;
import org.cellbench.tests.RackProcess;
import org.cellbench.text.Yaml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the guide in docs/plugins.md, with the files and the commands that it shows. */
class GuideTest {
    private static final Pattern FILE = Pattern.compile("(?ms)^`([^`\\n]+)`:\\n\\n```\\w+\\n(.*?)^```");
    private static final Pattern COMMANDS = Pattern.compile("(?ms)^```sh\\n(.*?)^```");

    @TempDir
    Path folder;

    @Test
    void aDriverWrittenFromTheGuideIsDroppedIntoTheRunningProductAndCyclesACell() throws IOException {
        String guide = Files.readString(Product.checkout().resolve("docs/plugins.md"));
        Iterator<String> commands =
                COMMANDS.matcher(guide).results().map(block -> block.group(1)).iterator();
        Shell shell = new Shell(folder);
        Product product = new Product(folder);

        shell.succeed(commands.next());
        FILE.matcher(guide).results().forEach(file -> product.write(file.group(1), file.group(2)));
        assertThat(shell.succeed(commands.next())).contains("Tests run: 12, Failures: 0, Errors: 0, Skipped: 0");

        try (Product.Started rack = shell.start("exec " + commands.next())) {
            rack.awaitOutput("ready");
            assertThat(shell.succeed(commands.next())).contains("itech-it8500-binary  Itech IT8512 load");
            rack.awaitOutput("Plugin installed");
            try (Product.Started run = shell.start(commands.next())) {
                Product.until(() -> ledger().text("load_on").equals("true")
                        || !run.process().isAlive());
                Files.setLastModifiedTime(folder.resolve(".cellbench/dropins/it8500.jar"), FileTime.fromMillis(0));
                Product.Result result = run.await();
                assertThat(result.exit()).as(result.out() + result.err()).isZero();
                assertThat(result.err())
                        .as("the driver was replaced during the run")
                        .contains("Plugin installed");
            }
        }

        assertThat(commands).isExhausted();
        Map<String, String> cycle =
                product.succeed("cycles", 1, "--data", "data", "--json").rows().get(0);
        assertThat(ledger().number("discharge_ah")).isGreaterThan(5.0 / 3600);
        assertThat(Double.parseDouble(cycle.get("discharge_ah")))
                .isCloseTo(ledger().number("discharge_ah"), withinPercentage(10));
        assertThat(ledger().text("load_on")).isEqualTo("false");
        assertThat(ledger().number("overlap_s")).isZero();
    }

    private RackProcess.Ledger ledger() {
        return new RackProcess.Ledger(Yaml.read(folder.resolve("ledger.json"))).at("channels", "A1");
    }
}

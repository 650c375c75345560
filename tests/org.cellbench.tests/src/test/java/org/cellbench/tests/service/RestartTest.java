package org.cellbench.tests.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellbench.tests.service.ServiceProcess.plan;
import static org.cellbench.tests.service.ServiceProcess.request;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cellbench.remote.QueueView;
import org.cellbench.remote.RunView;
import org.cellbench.tests.Product;
import org.cellbench.tests.RackProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a service's end and its next start do to runs and to the queue. */
class RestartTest {
    private static final String LONG = plan("Long", "{charge: 0.1C, until: time >= 1 h}");

    @TempDir
    Path folder;

    @Test
    void onlyInterruptedRunsGoOnAndTheQueueIsKept() throws IOException {
        Product product = new Product(folder);
        try (RackProcess rack = new RackProcess(folder, "--channels", 4, "--timing", "instant", "--sim", "soc=50%")) {
            Path entry = folder.resolve("data/service/queue/1.json");
            String startedEntry;
            String token;
            try (ServiceProcess first = new ServiceProcess(folder, rack.bench())) {
                token = first.token();
                first.client().start(request(LONG, "A1", "A2"));
                first.awaitState(first.start(LONG + "limits: {max-temperature: 15 degC}\n", "A3"), "faulted");
                first.await(2, run -> run.currentA() > 0.1);
                first.client().pause(2);
                first.client().holdQueue(true);
                first.client().enqueue(request(plan("Once", "rest: 0.5 s"), "A4"));
                first.client().enqueue(request(plan("Next", "rest: 0.5 s"), "A1"));
                startedEntry = Files.readString(entry);
                first.client().holdQueue(false);
                Product.until(() -> first.client().runs().size() == 4);
                first.awaitState(4, "finished");

                Product.Result second = product.run("serve", "--bench", rack.bench(), "--data", "data", "--port", 0);
                assertThat(second.exit()).isEqualTo(3);
                assertThat(second.err()).contains("Another Cellbench");
                first.await(1, run -> run.currentA() > 0.1);
            }
            Product.until(() -> !rack.ledger().isAnyOutputOn());
            // As if the process had died between starting the entry and removing it.
            Files.writeString(entry, startedEntry);

            try (ServiceProcess second = new ServiceProcess(folder, rack.bench(), "--no-guardian")) {
                assertGoesOn(second);
                assertThat(second.token()).isEqualTo(token);
                second.kill();
            }
            Product.Result none = product.run("status", "--data", "data");
            assertThat(none.exit()).isEqualTo(3);
            assertThat(none.err()).contains("No service is running");

            try (ServiceProcess third = new ServiceProcess(folder, rack.bench())) {
                assertGoesOn(third);
                assertThat(third.log()).contains("ended without warning");
                third.client().clearFault(3, false);
                third.awaitState(3, "faulted");
                third.client().proceed(2, false);
                third.await(2, run -> run.currentA() > 0.1);
                third.client().stop(1);
                Product.until(() -> third.client().runs().size() == 5);
                assertThat(third.awaitState(5, "finished"))
                        .extracting(RunView::plan, RunView::channel)
                        .containsExactly("Next", "A1");
            }
            product.succeed("verify", "--data", "data");
        }
    }

    private static void assertGoesOn(ServiceProcess service) {
        assertThat(service.client().status().runs())
                .extracting(RunView::state)
                .containsExactly("running", "paused", "faulted", "finished");
        long samples = service.client().run(1).samples();
        service.await(1, run -> run.samples() > samples && run.currentA() > 0.1);
        assertThat(service.client().queue().entries())
                .extracting(QueueView.Queued::plan)
                .containsExactly("Next");
    }

    @Test
    void systemdAcceptsTheUnit() {
        Path unit = Product.checkout().resolve("releng/product/target/cellbench/systemd/cellbench.service");
        assertThat(Tool.run(folder, "systemd-analyze", "verify", "--man=no", unit))
                .doesNotContain("cellbench.service");
    }
}

package org.cellbench.tests.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellbench.tests.service.ServiceProcess.plan;

import java.nio.file.Path;
import java.util.Optional;
import org.cellbench.remote.Replies;
import org.cellbench.remote.ServiceClient;
import org.cellbench.tests.Product;
import org.cellbench.tests.RackProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that are clients of a service. */
class ClientCommandsTest {
    @TempDir
    Path folder;

    @Test
    void theyTakeARunThroughItsLife() {
        try (RackProcess rack = new RackProcess(folder, "--channels", 1, "--timing", "instant", "--sim", "soc=50%");
                ServiceProcess service = new ServiceProcess(folder, rack.bench(), "--no-guardian")) {
            live(service, service.client());
        }
    }

    private void live(ServiceProcess service, ServiceClient client) {
        Product product = new Product(folder);
        product.write(
                "plans/main.yaml",
                plan("Life", "prompt: Insert the cell", "call: parts/rest.yaml", "{charge: 0.1C, until: time >= 1 h}"));
        product.write("plans/parts/rest.yaml", "steps: [rest: 1 h]\n");
        product.write(
                "plans/changed.yaml",
                plan(
                        "Life",
                        "prompt: Insert the cell",
                        "call: parts/rest.yaml",
                        "{charge: 0.15C, until: time >= 1 h}"));
        int run = Integer.parseInt(product.succeed(
                        "start", "plans/main.yaml", "--channels", "A1", "--lot", "L7", "--data", "data", "--json")
                .rows()
                .get(0)
                .get("id"));
        service.await(run, view -> view.prompt().isPresent());
        product.succeed("answer", "A1", "--text", "It is in", "--data", "data");
        service.await(run, view -> view.phase().equals("rest"));
        product.succeed("skip", run, "--data", "data");
        service.await(run, view -> view.currentA() > 0.19);
        product.succeed("amend", "A1", "plans/changed.yaml", "--data", "data");
        service.await(run, view -> view.currentA() > 0.29);

        Product remote = new Product(folder)
                .withEnvironment(
                        "CELLBENCH_TOKEN",
                        product.succeed("token", "add", "remote", "--role", "operator", "--data", "data")
                                .out()
                                .strip());
        assertThat(remote.succeed("pause", "a1", "--url", service.url(), "--json")
                        .rows()
                        .get(0))
                .containsEntry("state", "paused")
                .containsEntry("lot", "L7");
        Product.Result refused = product.run("clear", run, "--data", "data", "--json");
        assertThat(refused)
                .extracting(Product.Result::exit, Product.Result::out)
                .containsExactly(2, "");
        assertThat(refused.err()).contains("is paused");
        product.succeed("continue", "--all", "--url", service.url(), "--token-file", "data/service/token");
        product.succeed("queue", "add", "plans/main.yaml", "--channels", "A1", "--data", "data");
        assertThat(product.succeed("queue", "--data", "data").out()).contains("Life", "its turn on A1");
        product.succeed("queue", "cancel", client.queue().entries().get(0).id(), "--data", "data");
        product.succeed("stop", "--channels", "A1", "--data", "data");

        Product.until(
                () -> client.events(run).stream().anyMatch(event -> event.kind().equals("stop")));
        assertThat(product.succeed("status", run, "--data", "data", "--json")
                        .rows()
                        .get(0))
                .containsAllEntriesOf(product.succeed("runs", "--data", "data", "--json")
                        .rows()
                        .get(run - 1));
        assertThat(client.auditTrail(0, 1000).stream()
                        .filter(entry -> entry.run().equals(Optional.of(run)))
                        .map(Replies.Audited::action))
                .containsSubsequence("answer", "skip-step", "amend", "pause", "continue", "stop");
    }
}

package org.cellbench.tests.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellbench.tests.service.ServiceProcess.plan;
import static org.cellbench.tests.service.ServiceProcess.request;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cellbench.remote.PlanRequest;
import org.cellbench.remote.access.Access;
import org.cellbench.tests.Product;
import org.cellbench.tests.RackProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The status page in Chromium. Its screenshots are left in {@code target/status-page}. */
class StatusPageTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)> & <b>bold</b>";

    @TempDir
    Path folder;

    @Test
    void itShowsEveryStateInWordsOnAnyScreenAndSaysWhenTheServiceIsLost() throws IOException {
        Path shots = Files.createDirectories(Path.of("target/status-page"));
        try (RackProcess rack = new RackProcess(folder, "--channels", 8, "--timing", "instant", "--sim", "soc=50%");
                ServiceProcess service = new ServiceProcess(folder, rack.bench(), "--no-guardian");
                Browser browser = new Browser(folder)) {
            fill(service);
            browser.open(service.url()
                    .toString()
                    .replace("//", "//any:" + service.tokens().add("phone", Access.VIEWER) + "@"));
            assertThat(browser.awaitText("Step 1: discharge"))
                    .contains(
                            "Simulated rack",
                            "2 running",
                            "A3 faulted",
                            "A4 waiting",
                            "Swap the cell",
                            "A5 paused",
                            "1 finished",
                            "1 free",
                            "Cell N-0417",
                            "Queued by local",
                            MARKUP)
                    .containsPattern("1\\.\\d{3} V")
                    .containsPattern("−0\\.[34]\\d\\d A");
            assertThat(browser.evaluate("document.querySelectorAll('img, article b, button, input, form').length"))
                    .isEqualTo("0");

            Set<String> backgrounds = new HashSet<>();
            for (String colours : List.of("light", "dark")) {
                for (int width : List.of(360, 1366)) {
                    browser.resemble(width, width < 600 ? 1500 : 900, colours);
                    assertThat(Integer.parseInt(browser.evaluate("document.documentElement.scrollWidth")))
                            .isLessThanOrEqualTo(width);
                    backgrounds.add(browser.evaluate("getComputedStyle(document.body).backgroundColor"));
                    browser.screenshot(shots.resolve(colours + "-" + width + ".png"));
                }
            }
            assertThat(backgrounds).hasSize(2);

            service.client().stop(2);
            browser.awaitText("Stopped by local.");
            Product.until(() ->
                    browser.evaluate("document.getElementById('lost').hidden").equals("true"));
            service.kill();
            assertThat(browser.awaitText("No contact with the service"))
                    .contains("What is shown is from", "A3 faulted");
            browser.resemble(360, 740, "light");
            browser.screenshot(shots.resolve("lost.png"));
        }
    }

    private static void fill(ServiceProcess service) {
        String charge = plan("AA NiMH cycle life", "{charge: 0.1C, until: time >= 1 h}");
        service.client()
                .start(new PlanRequest(
                        "", Map.of("p.yaml", charge), Map.of(), List.of("A1"), List.of("N-0417"), "2611", "", ""));
        service.start(plan("Capacity check", "discharge: 0.2C"), "A2");
        service.awaitState(service.start(charge + "limits: {max-temperature: 15 degC}\n", "A3"), "faulted");
        service.await(
                service.start(plan("Incoming inspection", "prompt: Swap the cell"), "A4"),
                run -> run.prompt().isPresent());
        service.client().pause(service.start(plan(MARKUP, "rest: 1 h"), "A5"));
        service.awaitState(service.start(plan("Open-circuit voltage", "rest: 0.5 s"), "A6"), "finished");
        service.client().stop(service.start(plan("W".repeat(80), "rest: 1 h"), "A7"));
        service.client().enqueue(request(plan("Retention", "rest: 28 d"), "A1"));
        service.await(2, run -> run.currentA() < -0.3);
    }
}

package org.cellbench.tests.safety;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cellbench.core.run.RunState;
import org.cellbench.engine.Journal;
import org.cellbench.engine.LiveRun;
import org.cellbench.engine.program.Program;
import org.cellbench.store.RunWriter;
import org.cellbench.store.Store;
import org.cellbench.store.StoredRun;
import org.cellbench.store.internal.SqliteStores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Live runs on 64 channels for simulated months, through the real store. The heap is judged only in the long campaign. */
class LongCampaignTest {
    private static final int CHANNELS = 64;
    private static final int LOOKS = 12;
    private static final String PLAN = """
            plan: Ageing
            cell: {chemistry: liion, capacity: 2500 mAh}
            sample: 60 s
            steps:
              - repeat: 100000
                steps:
                  - {method: cc-cv, current: 0.3C}
                  - rest: 1 h
                  - {discharge: 0.3C, until: voltage <= 3.4 V}
                  - rest: 1 h
            """;

    private record Use(double day, double heapMegabytes, int threads, long files) {}

    @TempDir
    Path folder;

    private final VirtualTime time = new VirtualTime();
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void heapThreadsAndOpenFilesStayFlat() {
        int days = Integer.getInteger("campaign.days", 1);
        Program program = Programs.compile(PLAN);
        List<Use> uses = new ArrayList<>();
        try (Store store = new SqliteStores().write(folder)) {
            List<LiveRun> runs = IntStream.range(0, CHANNELS)
                    .mapToObj(index -> start(program, index, store))
                    .toList();
            for (int look = 1; look <= LOOKS; look++) {
                time.pass(86_400.0 * days / LOOKS);
                store.flush();
                uses.add(use(store));
                System.out.println(uses.get(look - 1));
            }
            assertThat(runs)
                    .allSatisfy(run -> assertThat(run.progress().state())
                            .as(run.progress().message())
                            .isEqualTo(RunState.RUNNING));
            long samples = store.runs().stream().mapToLong(StoredRun::samples).sum();
            assertThat(samples).isGreaterThan((long) (0.99 * CHANNELS * days * 1440));
            System.out.printf(
                    Locale.ROOT,
                    "%d samples, %d cycles on the first channel%n",
                    samples,
                    runs.get(0).progress().cycle());
        }
        assertThat(new SqliteStores().verify(folder, Optional.empty()).findings())
                .isEmpty();
        Use first = uses.get(0);
        Use last = uses.get(LOOKS - 1);
        // Java itself has a file or a thread for a moment now and then, so the least of the last looks is what has
        // stayed.
        List<Use> late = uses.subList(LOOKS - 3, LOOKS);
        assertThat(late).anyMatch(use -> use.threads <= first.threads).anyMatch(use -> use.files <= first.files);
        if (System.getProperty("campaign.days") != null) {
            assertThat(last.heapMegabytes).isLessThan(first.heapMegabytes + 4);
        }
    }

    private LiveRun start(Program program, int index, Store store) {
        Fixture fixture = new Fixture(time, Programs.cell(program, Map.of(), 1, index));
        RunWriter writer = store.create(Programs.header(program, "A" + index, time.wallClock()));
        LiveRun run = new LiveRun(
                program,
                new LiveRun.Station(new TrustingPort(fixture, time, () -> true), 0, Optional.empty(), Computer.GIVE_UP),
                time,
                Journal.of(writer, writer::checkpoint));
        run.start();
        loseTheLinkNowAndThen(fixture);
        return run;
    }

    private void loseTheLinkNowAndThen(Fixture fixture) {
        time.after(random.nextDouble(2 * 86_400), () -> {
            fixture.dropLink(90);
            loseTheLinkNowAndThen(fixture);
        });
    }

    private Use use(Store store) {
        // Someone looks at a plot, as someone will.
        assertThat(store.run(1).window(0, time.micros(), 500)).isNotEmpty();
        ManagementFactory.getMemoryMXBean().gc();
        return new Use(
                time.micros() / 86_400e6,
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 100_000 / 10.0,
                ManagementFactory.getThreadMXBean().getThreadCount(),
                ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
                        ? unix.getOpenFileDescriptorCount()
                        : 0);
    }
}

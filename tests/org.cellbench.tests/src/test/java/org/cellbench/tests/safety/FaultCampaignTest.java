package org.cellbench.tests.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cellbench.tests.safety.Trial.Trouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded troubles in virtual time, through the real plan compiler, engine and simulated cells. See docs/safety.md. */
class FaultCampaignTest {
    private static final int REAL_STORE_EVERY = 50;

    @TempDir
    Path folder;

    private Trial trial(long seed) {
        return new Trial(seed, Optional.of(folder.resolve("seed-" + seed)).filter(any -> seed % REAL_STORE_EVERY == 0))
                .run();
    }

    @Test
    void noSeedBreaksAnInvariant() {
        Long replayed = Long.getLong("campaign.seed");
        if (replayed != null) {
            Trial trial = trial(replayed);
            System.out.println(trial.account());
            assertThat(trial.invariants.breaches).isEmpty();
            return;
        }
        int seeds = Integer.getInteger("campaign.seeds", 300);
        Map<String, Long> tally = new TreeMap<>();
        List<String> failures = new ArrayList<>();
        long began = System.nanoTime();
        for (long seed = 1; seed <= seeds; seed++) {
            Trial trial = trial(seed);
            count(trial, tally);
            for (String breach : trial.invariants.breaches) {
                tally.merge("BREACH of " + breach.substring(0, breach.indexOf(':')), 1L, Long::sum);
                failures.add("seed " + seed + ", " + breach);
            }
        }
        System.out.printf(Locale.ROOT, "%d seeds in %.0f s%n", seeds, (System.nanoTime() - began) / 1e9);
        tally.forEach((what, count) -> System.out.printf(Locale.ROOT, "%10d %s%n", count, what));
        assertThat(failures.stream().limit(12))
                .as("replay one with tests/campaign.sh seed SEED")
                .isEmpty();
        assertThat(tally)
                .containsKeys("seeds with a live cell past a limit", "fault max-temperature", "fault instrument-lost")
                .containsKeys(Stream.of(Trouble.values())
                        .map(trouble -> "trouble " + trouble)
                        .toArray(String[]::new));
    }

    private static void count(Trial trial, Map<String, Long> tally) {
        trial.troubles.forEach((trouble, count) -> tally.merge("trouble " + trouble, (long) count, Long::sum));
        tally.merge("samples stored", (long) trial.computer.disk.rows.size(), Long::sum);
        if (trial.invariants.passedALimit) {
            tally.merge("seeds with a live cell past a limit", 1L, Long::sum);
        }
        trial.computer.disk.faults.forEach(reason -> tally.merge("fault " + reason, 1L, Long::sum));
    }

    @Test
    void aSeedReplaysExactly() {
        LongStream.of(7, 8, 9).forEach(seed -> {
            Trial first = trial(seed);
            Trial again = trial(seed);
            assertThat(again.account()).isEqualTo(first.account());
            assertThat(again.computer.disk.rows).isNotEmpty().isEqualTo(first.computer.disk.rows);
        });
    }
}

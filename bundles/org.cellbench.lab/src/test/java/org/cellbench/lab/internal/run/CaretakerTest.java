package org.cellbench.lab.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cellbench.core.UnreachableException;
import org.cellbench.engine.LiveRun;
import org.junit.jupiter.api.Test;

class CaretakerTest implements Caretaker.Ward {
    private static final long MEGABYTE = 1 << 20;

    private final List<String> warnings = new ArrayList<>();
    private long free = 100_000 * MEGABYTE;
    private boolean writable = true;
    private boolean guarded = true;
    private String pausedFor = "";
    private Caretaker caretaker = on(500_000 * MEGABYTE);

    private Caretaker on(long diskBytes) {
        return new Caretaker(this, new Caretaker.Disk(diskBytes, () -> free, () -> {
            if (!writable) {
                throw new UnreachableException("The disk fails.");
            }
        }));
    }

    private void pass(int seconds) {
        IntStream.range(0, seconds).forEach(second -> caretaker.look());
    }

    @Test
    void warnsOnceThenPausesBeforeTheDiskIsFullAndContinuesOnceThereIsRoom() {
        free = 900 * MEGABYTE;
        pass(10);
        assertThat(warnings).singleElement().asString().contains("944 MB");
        assertThat(pausedFor).isEmpty();
        free = 60 * MEGABYTE;
        pass(1);
        assertThat(pausedFor).isEqualTo("disk-full");
        free = 70 * MEGABYTE;
        pass(10);
        assertThat(pausedFor).isEqualTo("disk-full");
        free = 200 * MEGABYTE;
        pass(5);
        assertThat(pausedFor).isEmpty();
        assertThat(warnings).hasSize(1);
    }

    @Test
    void aSmallDiskHasSmallMargins() {
        caretaker = on(20 * MEGABYTE);
        free = 10 * MEGABYTE;
        pass(1);
        assertThat(warnings).isEmpty();
        free = MEGABYTE / 2;
        pass(1);
        assertThat(pausedFor).isEqualTo("disk-full");
    }

    @Test
    void aDiskThatWorksOnlyNowAndThenContinuesNothing() {
        pausedFor = LiveRun.STORE_FAILED;
        for (int round = 0; round < 10; round++) {
            writable = !writable;
            pass(3);
        }
        assertThat(pausedFor).isNotEmpty();
        pass(2);
        assertThat(pausedFor).isEmpty();
    }

    @Test
    void runsWaitForAGuardian() {
        guarded = false;
        pass(10);
        assertThat(pausedFor).isEqualTo("no-guardian");
        guarded = true;
        pass(5);
        assertThat(pausedFor).isEmpty();
    }

    @Test
    void anOperatorsPauseIsLeftAlone() {
        pausedFor = "operator";
        pass(10);
        assertThat(pausedFor).isEqualTo("operator");
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public void pauseAll(String reason, String message) {
        pausedFor = pausedFor.isEmpty() ? reason : pausedFor;
    }

    @Override
    public List<Integer> pausedFor(Set<String> reasons) {
        return reasons.contains(pausedFor) ? List.of(1) : List.of();
    }

    @Override
    public void proceed(int run) {
        pausedFor = "";
    }

    @Override
    public boolean isGuarded() {
        return guarded;
    }
}

package org.cellbench.tests.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.cellbench.core.run.RunState;
import org.cellbench.engine.ChamberQueue;
import org.cellbench.engine.program.Program;
import org.cellbench.instrument.channel.ChamberPort;
import org.cellbench.instrument.channel.ChannelException;
import org.junit.jupiter.api.Test;

/** Channels in one chamber. */
class SharedChamberTest implements ChamberPort {
    private final VirtualTime time = new VirtualTime();
    private final ChamberQueue queue = new ChamberQueue(this);
    private final List<Computer> channels = new ArrayList<>();
    private final List<Double> settings = new ArrayList<>();
    private int refusals;

    @Override
    public String name() {
        return "chamber";
    }

    @Override
    public CompletableFuture<Void> setTemperature(double celsius) {
        if (refusals-- > 0) {
            return CompletableFuture.failedFuture(
                    new ChannelException(ChannelException.Kind.LINK, "There is no reply."));
        }
        settings.add(celsius);
        channels.forEach(channel -> channel.fixture.cell.setChamber(celsius));
        return CompletableFuture.completedFuture(null);
    }

    private void start(String... plans) {
        for (String steps : plans) {
            Program program =
                    Programs.compile("plan: Test\ncell: {chemistry: nimh, capacity: 2 Ah}\nsteps: [" + steps + "]");
            channels.add(new Computer(time, program, Programs.cell(program, Map.of(), 1, 0), Optional.of(queue)));
        }
        channels.forEach(channel -> channel.run().start());
    }

    private void assertAllFinish() {
        time.pass(7200);
        assertThat(channels).allMatch(channel -> channel.progress().state() == RunState.FINISHED);
    }

    @Test
    void theTemperatureChangesOnlyOnceEveryChannelWaitsForIt() {
        start("{chamber: 30 degC}", "{discharge: 0.2C, for: 10 min}, {chamber: 30 degC}");
        time.pass(595);
        assertThat(settings).isEmpty();
        assertAllFinish();
        assertThat(settings).containsExactly(30.0);
    }

    @Test
    void channelsThatWantDifferentTemperaturesTakeTurns() {
        start("{chamber: 30 degC}, {rest: 10 min}", "{chamber: 10 degC}, {rest: 10 min}");
        time.pass(600);
        assertThat(settings).containsExactly(30.0);
        assertAllFinish();
        assertThat(settings).containsExactly(30.0, 10.0);
    }

    @Test
    void aChannelThatHasSkippedItsWaitIsNoLongerTakenToWait() {
        start("{chamber: 40 degC}, {discharge: 0.2C, for: 10 min}", "{rest: 1 min}, {chamber: 30 degC}");
        time.pass(10);
        channels.get(0).run().skipStep("Skipped.");
        time.pass(500);
        assertThat(settings).isEmpty();
        assertAllFinish();
        assertThat(settings).containsExactly(30.0);
    }

    @Test
    void aChannelThatHasFaultedHoldsNobodyUp() {
        start("{discharge: 0.2C}", "{chamber: 30 degC}");
        channels.get(0).fixture.mishaps.add(Fixture.Mishap.REFUSAL);
        time.pass(10);
        assertThat(settings).containsExactly(30.0);
    }

    @Test
    void aSettingThatIsLostIsTriedAgain() {
        refusals = 2;
        start("{chamber: 30 degC}", "{chamber: 30 degC}");
        assertAllFinish();
        assertThat(settings).containsExactly(30.0);
    }
}

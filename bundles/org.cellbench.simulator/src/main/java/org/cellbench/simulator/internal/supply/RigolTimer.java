package org.cellbench.simulator.internal.supply;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellbench.simulator.internal.scpi.Call;
import org.cellbench.simulator.internal.scpi.Choice;
import org.cellbench.simulator.internal.scpi.CommandTable;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.Level;
import org.cellbench.simulator.internal.scpi.Setting;
import org.cellbench.simulator.internal.scpi.Settings;

/** The DP800's timer, which takes each output through groups of a voltage, a current and a time. */
final class RigolTimer {
    private static final int MOST_GROUPS = 2048;
    private static final int MOST_SECONDS = 99_999;
    /** An endless sequence is cut off after this many steps, which last a day at the least. */
    private static final int MOST_STEPS = 100_000;

    private static final Output.TimerStep UNSET = new Output.TimerStep(1, 1, 1);

    private record Program(Map<Integer, Output.TimerStep> groups, Level used, Level cycles, Choice end, Flag running) {}

    private final Map<Output, Program> programs = new HashMap<>();

    RigolTimer(Settings settings, List<Output> outputs) {
        for (Output output : outputs) {
            Program program = new Program(
                    new HashMap<>(),
                    settings.count(1, MOST_GROUPS, 1),
                    settings.count(1, MOST_STEPS, 1),
                    settings.choice("OFF", "LAST"),
                    settings.flag(false));
            settings.onReset(program.groups::clear);
            programs.put(output, program);
        }
    }

    void addTo(CommandTable commands, Function<Call, List<Output>> selected) {
        commands.setting("TIMEr:GROUPs", selected, output -> program(output).used);
        commands.setting("TIMEr:ENDState", selected, output -> program(output).end);
        commands.setting("TIMEr:CYCLEs", selected, output -> cycles(program(output).cycles));
        commands.setting("TIMEr:PARAmeter", selected, this::group);
        commands.setting(
                "TIMEr[:STATe]",
                selected,
                output -> program(output)
                        .running
                        .then(() -> startOrStop(output))
                        .shownAs(() -> output.isTiming() ? "ON" : "OFF"));
    }

    private Program program(Output output) {
        return Objects.requireNonNull(programs.get(output));
    }

    private static Setting cycles(Level cycles) {
        return Setting.of(
                call -> {
                    double count =
                            call.word("N", "I").equals("I") ? MOST_STEPS : call.hasNext() ? cycles.take(call) : 1;
                    return () -> cycles.set(count);
                },
                call -> cycles.get() == MOST_STEPS ? "I" : "N," + cycles.show());
    }

    private Setting group(Output output) {
        Map<Integer, Output.TimerStep> groups = program(output).groups;
        return Setting.of(
                call -> {
                    int number = call.integer(0, MOST_GROUPS - 1);
                    Output.TimerStep step = new Output.TimerStep(
                            output.setVolts.take(call), output.setAmps.take(call), call.integer(1, MOST_SECONDS));
                    return () -> groups.put(number, step);
                },
                call -> {
                    int first = call.integer(0, MOST_GROUPS - 1);
                    int count = call.hasNext() ? call.integer(1, MOST_GROUPS - first) : 1;
                    String data = IntStream.range(first, first + count)
                            .mapToObj(number -> text(number, groups.getOrDefault(number, UNSET)))
                            .collect(Collectors.joining());
                    return String.format(Locale.ROOT, "#9%09d%s", data.length(), data);
                });
    }

    private static String text(int number, Output.TimerStep step) {
        return String.format(Locale.ROOT, "%d,%.3f,%.3f,%.0f;", number, step.volts(), step.amps(), step.seconds());
    }

    private void startOrStop(Output output) {
        Program program = program(output);
        if (!program.running.isOn()) {
            output.stopTimer();
            return;
        }
        int used = (int) program.used.get();
        output.startTimer(
                IntStream.range(0, (int) Math.min(MOST_STEPS, used * program.cycles.get()))
                        .mapToObj(step -> program.groups.getOrDefault(step % used, UNSET))
                        .toList(),
                program.end.is("OFF"));
    }
}

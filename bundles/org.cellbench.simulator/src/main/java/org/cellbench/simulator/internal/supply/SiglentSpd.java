package org.cellbench.simulator.internal.supply;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cellbench.simulator.internal.device.Framing;
import org.cellbench.simulator.internal.device.Medium;
import org.cellbench.simulator.internal.device.Meter;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.scpi.Call;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.ScpiError;
import org.cellbench.simulator.internal.scpi.Setting;

/** A Siglent SPD3303X or SPD1168X, whose dialect only looks like SCPI. */
public final class SiglentSpd extends ScpiSupply {
    private static final Meter METER = new Meter(0.001, 0.0004, Notation.fixed(3));
    private static final Framing LF_ONLY = Framing.lines("\n", "\n");
    private static final int TIMER_STEPS = 5;
    private static final int MOST_STEP_SECONDS = 10_000;
    private static final int OUT_OF_RANGE = -222;

    private final boolean dual;
    private final List<String> names;
    private final Map<Output, List<Output.TimerStep>> timers = new HashMap<>();

    private SiglentSpd(Nameplate nameplate, boolean dual) {
        super(nameplate, METER, METER);
        this.dual = dual;
        names = dual ? List.of("CH1", "CH2") : List.of("CH1");
        for (int i = 0; i < names.size(); i++) {
            Output output = add(dual ? Rating.of(32, 3.2) : Rating.of(16, 8), Notation.fixed(3), Notation.fixed(3));
            timers.put(output, new ArrayList<>(Collections.nCopies(TIMER_STEPS, new Output.TimerStep(0, 0, 0))));
        }
        addSelection(names, names::get);
        commands.setting("[CH#:]VOLTage", call -> List.of(bySuffix(call)), output -> output.setVolts);
        commands.setting("[CH#:]CURRent", call -> List.of(bySuffix(call)), output -> output.setAmps);
        commands.query("MEASure:VOLTage", this::addressed, this::readVolts);
        commands.query("MEASure:CURRent", this::addressed, this::readAmps);
        commands.query("MEASure:POWEr", this::addressed, this::readWatts);
        commands.query("SYSTem:STATus", call -> String.format(Locale.ROOT, "0x%04X", status()));
        commands.command("OUTPut", this::switchOutput);
        commands.command("OUTPut:WAVE", call -> {
            named(call);
            call.bool();
        });
        setting("TIMEr:SET", this::timerStep);
        commands.command("TIMEr", this::switchTimer);
        commands.command("*{SAV|RCL}", call -> call.integer(1, 5));
        commands.accept("*LOCK", "*UNLOCK");
        commands.without("INSTrument:NSELect");
        if (dual) {
            commands.without("*OPC");
            commands.command("OUTPut:TRACK", call -> call.integer(0, 2));
        } else {
            commands.command(
                    "MODE:SET",
                    call -> selected().sense.set(call.word("2W", "4W").equals("4W")));
        }
    }

    public static SiglentSpd spd3303x(Nameplate nameplate) {
        return new SiglentSpd(nameplate, true);
    }

    public static SiglentSpd spd1168x(Nameplate nameplate) {
        return new SiglentSpd(nameplate, false);
    }

    @Override
    List<Output> addressed(Call call) {
        return List.of(byName(call, names).orElseGet(this::selected));
    }

    private Output named(Call call) {
        return byName(call, names).orElseThrow(ScpiError::illegalValue);
    }

    private void switchOutput(Call call) {
        // The third output has a fixed voltage and can only be switched.
        Optional<Output> output = dual && call.takes("CH3") ? Optional.empty() : Optional.of(named(call));
        boolean on = call.word("ON", "OFF").equals("ON");
        call.end();
        output.ifPresent(each -> {
            each.clearTrips();
            each.selected.set(on);
        });
    }

    private Setting timerStep(Output output) {
        List<Output.TimerStep> steps = Objects.requireNonNull(timers.get(output));
        return Setting.of(
                call -> {
                    int index = call.integer(1, TIMER_STEPS) - 1;
                    Output.TimerStep step = new Output.TimerStep(
                            output.setVolts.take(call), output.setAmps.take(call), call.integer(0, MOST_STEP_SECONDS));
                    return () -> steps.set(index, step);
                },
                call -> {
                    Output.TimerStep step = steps.get(call.integer(1, TIMER_STEPS) - 1);
                    return String.format(Locale.ROOT, "%.3f,%.3f,%.0f", step.volts(), step.amps(), step.seconds());
                });
    }

    private void switchTimer(Call call) {
        Output output = named(call);
        if (call.word("ON", "OFF").equals("ON")) {
            List<Output.TimerStep> steps = Objects.requireNonNull(timers.get(output));
            output.startTimer(steps.stream().filter(step -> step.seconds() > 0).toList(), true);
        } else {
            output.stopTimer();
        }
    }

    private int status() {
        int status = dual ? 0b0100 : Flag.bit(5, selected().sense.isOn());
        for (int i = 0; i < terminals().size(); i++) {
            Output output = terminals().get(i);
            status |= Flag.bit(i, output.isInCurrentLimit())
                    | Flag.bit(4 + i, output.isOn())
                    | Flag.bit(6 + i, output.isTiming());
        }
        return status;
    }

    @Override
    protected Optional<String> execute(String message, Medium medium) {
        Optional<String> reply = Optional.empty();
        if (message.contains("\r") || message.contains(";")) {
            refuse(message, ScpiError.undefinedHeader());
        } else {
            reply = super.execute(message, medium);
        }
        return reply.isEmpty() && message.contains("?") ? Optional.of("") : reply;
    }

    @Override
    protected void refuse(String command, ScpiError error) {
        if (error.code() == OUT_OF_RANGE) {
            reject(command, "out of range, and no error is queued");
        } else {
            super.refuse(command, error);
        }
    }

    @Override
    protected void reset() {
        boolean staysOn = !dual && selected().isOn();
        super.reset();
        selected().selected.set(staysOn);
    }

    @Override
    protected String identity() {
        return dual
                ? "Siglent Technologies,SPD3303X," + serial("SPD3XIDX") + ",1.01.01.02.05,V3.0"
                : "Siglent Technologies,SPD1168X," + serial("SPD1XDAD") + ",2.1.1.9,V1.0";
    }

    @Override
    protected String errorText(int code, String text) {
        return code == 0 ? "0  No Error" : code + "  " + text;
    }

    @Override
    public Framing framing(Medium medium) {
        return LF_ONLY;
    }

    @Override
    public double pauseSeconds(String message) {
        return message.toUpperCase(Locale.ROOT).startsWith("*SAV") ? 1 : 0.1;
    }
}

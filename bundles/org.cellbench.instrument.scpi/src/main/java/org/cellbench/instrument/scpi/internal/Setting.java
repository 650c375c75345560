package org.cellbench.instrument.scpi.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cellbench.instrument.link.InstrumentException;
import org.cellbench.instrument.scpi.internal.profile.Query;
import org.cellbench.instrument.scpi.internal.profile.Step;

/** A step of a profile with its values filled in. */
record Setting(Step step, Optional<String> command, Map<String, ?> values) {
    /** The coarsest step in which instruments keep a level that is not a current. */
    private static final double COARSEST_STEP = 0.01;

    private static final double RELATIVE_TOLERANCE = 0.001;

    /** The steps that apply. */
    static List<Setting> of(List<Step> steps, Set<String> facts, Map<String, ?> values) {
        return steps.stream()
                .filter(step -> step.condition().holds(facts))
                .map(step -> new Setting(step, step.send().map(send -> send.fill(values)), values))
                .toList();
    }

    /** Makes the settings that apply, for a part that has no currents. */
    static void makeAll(List<Step> steps, Map<String, ?> values, Session session) throws InstrumentException {
        for (Setting setting : of(steps, session.facts(), values)) {
            session.giveWay();
            setting.make(session, 0, false);
        }
    }

    void send(Session session) throws InstrumentException {
        if (command.isPresent()) {
            session.command(command.get());
        }
    }

    void make(Session session, double ampsStep, boolean mayLackCheck) throws InstrumentException {
        send(session);
        verify(session, ampsStep, mayLackCheck);
    }

    /**
     * Reads the error queue and the setting. One that did not take is sent once more, since some units drop commands.
     *
     * @param mayLackCheck go on with a warning if the instrument does not answer the check
     */
    void verify(Session session, double ampsStep, boolean mayLackCheck) throws InstrumentException {
        Optional<String> fault = fault(session, ampsStep, mayLackCheck);
        if (fault.isPresent() && command.isPresent()) {
            send(session);
            fault = fault(session, ampsStep, mayLackCheck);
            if (fault.isEmpty()) {
                session.slowDown();
            }
        }
        if (fault.isPresent() && step.doubtful()) {
            session.warn(fault.get() + " That reply is known to be unreliable, so the run goes on.");
        } else if (fault.isPresent()) {
            throw InstrumentException.refused(fault.get());
        }
    }

    private Optional<String> fault(Session session, double ampsStep, boolean mayLackCheck) throws InstrumentException {
        List<String> errors = command.isPresent() ? session.errors() : List.of();
        if (!errors.isEmpty()) {
            throw InstrumentException.refused(
                    "refused `" + command.orElse("") + "` with " + Replies.quoted(errors.get(0)) + ".");
        } else if (step.check().isEmpty()) {
            return Optional.empty();
        }
        Query check = step.check().get();
        String asked = check.ask().fill(values);
        Optional<String> reply = mayLackCheck || step.doubtful()
                ? session.askIfKnown(check, asked)
                : Optional.of(session.ask(check, asked));
        if (reply.isEmpty()) {
            session.warn("does not answer `" + asked + "`, so that setting cannot be read back.");
            return Optional.empty();
        }
        String answer = Replies.field(check, asked, reply.get());
        return agrees(asked, answer, ampsStep)
                ? Optional.empty()
                : Optional.of(command.map(sent -> "did not take `" + sent + "`: it ")
                                .orElse("") + "answers `" + asked + "` with " + Replies.quoted(answer) + ".");
    }

    private boolean agrees(String asked, String answer, double ampsStep) throws InstrumentException {
        if (step.expect().isPresent()) {
            if (!answer.matches("[\\w\"' .:+-]+")) {
                throw Replies.junk(asked, answer);
            }
            Pattern expected = step.expect().get();
            return expected.pattern().equals(Pattern.quote(Step.SAME_TYPE))
                    ? answer.equalsIgnoreCase(String.valueOf(values.get("type")))
                    : expected.matcher(answer.replace("\"", "")).matches();
        }
        String level = step.level().orElseThrow();
        double wanted = (Double) Objects.requireNonNull(values.get(level));
        double tolerance = switch (level) {
            case "amps" -> ampsStep > 0 ? ampsStep : 0.001;
            case "celsius" -> 0.1;
            default -> COARSEST_STEP;
        };
        return Math.abs(Replies.number(asked, answer) - wanted) <= tolerance + RELATIVE_TOLERANCE * Math.abs(wanted);
    }
}

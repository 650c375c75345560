package org.cellbench.exchange.internal.read;

import org.cellbench.core.Numbers;
import org.cellbench.core.Sample;
import org.jspecify.annotations.Nullable;

/** Puts a file's readings on one rising time from its first row. It looks one row ahead, to tell a stray from a restart. */
final class TimeLine {
    private static final double DAY = 86400;
    private static final double NEAR_MIDNIGHT = 3600;
    private static final double SPIKE = 100;

    private final Readings readings;
    private final Survey survey;
    private final Notices notices;
    private Reading last = new Reading();
    private Reading candidate = new Reading();
    private Reading ahead = new Reading();
    private boolean hasAhead;
    private boolean started;
    private double originSeconds;
    private long originMicros;

    TimeLine(Readings readings, Survey survey, Notices notices) {
        this.readings = readings;
        this.survey = survey;
        this.notices = notices;
        hasAhead = readings.next(ahead);
    }

    /** Null at the end. A reading is good until the call after the next. */
    @Nullable
    Reading next() {
        while (hasAhead) {
            Reading spare = candidate;
            candidate = ahead;
            ahead = spare;
            hasAhead = readings.next(ahead);
            if (!started) {
                started = true;
                originSeconds = candidate.seconds;
            } else if (isStray()) {
                notices.repair(
                        "stray",
                        candidate.line,
                        () -> "The time jumps from " + Numbers.significant(last.seconds, 10) + " s to "
                                + Numbers.significant(candidate.seconds, 10)
                                + " s for this row alone, so the row was left out.");
                continue;
            } else if (candidate.seconds < last.seconds) {
                originSeconds = candidate.seconds;
                originMicros = last.micros + Sample.toMicros(secondsAcrossRestart());
            }
            candidate.micros = originMicros + Sample.toMicros(candidate.seconds - originSeconds);
            notices.timeIs(candidate.micros);
            spare = last;
            last = candidate;
            candidate = spare;
            return last;
        }
        return null;
    }

    private boolean isStepTime() {
        return !survey.time().exists() && !survey.clock().exists();
    }

    private boolean isStray() {
        if (!hasAhead || ahead.seconds < last.seconds) {
            return false;
        }
        boolean spike = ahead.seconds > last.seconds
                && candidate.seconds - last.seconds > SPIKE * (ahead.seconds - last.seconds);
        boolean restart = candidate.part != last.part
                || (candidate.seconds == candidate.stepSeconds && ahead.seconds == ahead.stepSeconds);
        return (candidate.seconds < last.seconds || spike) && !restart && !isStepTime();
    }

    private double secondsAcrossRestart() {
        if (isStepTime()) {
            return candidate.seconds;
        }
        double pastMidnight = DAY - last.seconds + candidate.seconds;
        if (survey.time().spelled() && last.seconds < DAY && pastMidnight < NEAR_MIDNIGHT) {
            return pastMidnight;
        }
        double stamped = stamp(candidate) - stamp(last);
        notices.repair(
                "restart",
                candidate.line,
                () -> "The time goes back by " + Numbers.duration(last.seconds - candidate.seconds)
                        + " and runs on from there. The rows were joined to those before"
                        + (stamped >= 0 ? " by their time stamps." : " without a gap.")
                        + (survey.time().exists() ? "" : " If the clocks were changed, name the zone with --zone."));
        return stamped >= 0 ? stamped : 0;
    }

    private double stamp(Reading reading) {
        Clock clock = survey.clock();
        return clock.numeric() ? clock.seconds(reading.stampNumber) : clock.seconds(reading.stampText, 0);
    }
}

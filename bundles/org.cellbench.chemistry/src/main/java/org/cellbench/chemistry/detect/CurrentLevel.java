package org.cellbench.chemistry.detect;

/** Learns a charge's current from its readings, and tells which of them were taken while it was steady. */
final class CurrentLevel {
    /** Hobby chargers wander by a few percent, and a pause is far outside. */
    private static final double BAND = 0.1;

    private static final double FOLLOW_SECONDS = 60;
    private static final double NEW_LEVEL_SECONDS = 30;
    private static final double LEAST_SETTLING_SECONDS = 3;
    private static final double MOST_SETTLING_SECONDS = 30;

    /** What a reading says of the current. */
    enum Verdict {
        STEADY,
        /** Off its level, or only just back on it. */
        UNSTEADY,
        /** The first reading after a pause. */
        BACK,
        /** The current has settled at a higher level, or at its first. */
        RAISED,
        LOWERED
    }

    private double level;
    private double lastSeconds;
    private double settledAt;
    private double offSince = Double.NaN;
    private double pauseSeconds;
    private double candidate;
    private double candidateSince;

    Verdict take(double seconds, double amps) {
        double elapsed = seconds - lastSeconds;
        double previous = lastSeconds;
        lastSeconds = seconds;
        if (!near(amps, level)) {
            offSince = Double.isNaN(offSince) ? seconds : offSince;
            return offLevel(seconds, amps);
        }
        candidate = 0;
        if (!Double.isNaN(offSince)) {
            pauseSeconds = previous - offSince;
            settledAt = previous + Math.min(MOST_SETTLING_SECONDS, LEAST_SETTLING_SECONDS + pauseSeconds);
            offSince = Double.NaN;
            return Verdict.BACK;
        }
        level += (amps - level) * Math.min(0.5, elapsed / FOLLOW_SECONDS);
        return seconds >= settledAt ? Verdict.STEADY : Verdict.UNSTEADY;
    }

    /** A new level is one that the current keeps coming back to, whatever pauses lie between. */
    private Verdict offLevel(double seconds, double amps) {
        if (amps <= 0 || (amps < candidate / 2 && seconds - candidateSince < NEW_LEVEL_SECONDS)) {
            return Verdict.UNSTEADY;
        }
        if (!near(amps, candidate)) {
            candidate = amps;
            candidateSince = seconds;
        }
        if (level > 0 && seconds - candidateSince < NEW_LEVEL_SECONDS) {
            return Verdict.UNSTEADY;
        }
        Verdict change = candidate > level ? Verdict.RAISED : Verdict.LOWERED;
        level = candidate;
        offSince = Double.NaN;
        return change;
    }

    private static boolean near(double amps, double reference) {
        return reference > 0 && Math.abs(amps - reference) <= BAND * reference;
    }

    double amps() {
        return level;
    }

    /** Since when the current has been at the level that it last changed to. */
    double since() {
        return candidateSince;
    }

    /** From the first to the last reading of the latest pause. */
    double pauseSeconds() {
        return pauseSeconds;
    }
}

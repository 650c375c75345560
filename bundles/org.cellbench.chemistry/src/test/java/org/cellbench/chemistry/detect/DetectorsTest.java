package org.cellbench.chemistry.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The detectors on traces that are noisy, quantised, spiky and interrupted all at once. */
class DetectorsTest {
    private static final double PEAK_SECONDS = 3600;
    private static final double PATIENCE_SECONDS = 120;

    /** Voltages are per cell. A pause comes every five minutes or so. */
    record Trace(
            double period,
            int series,
            double noise,
            double step,
            double pauseSeconds,
            double falsePeak,
            double fallPerMinute,
            long seed) {
        double cleanVolts(double seconds) {
            double hump = falsePeak * Math.exp(-Math.pow((seconds - 80) / 70, 2));
            double past = (seconds - PEAK_SECONDS) / 60;
            // Nearly flat in mid-charge, a rise, a rounded top and a steady fall.
            double shape =
                    past < 0 ? 0.1 * Math.exp(-past * past / 60) : 0.1 - fallPerMinute * (Math.hypot(past, 1) - 1);
            return 1.40 + 0.02 * Math.min(1, seconds / PEAK_SECONDS) + shape + hump;
        }

        double trueEnd(double drop) {
            return PEAK_SECONDS + 60 * Math.sqrt(Math.pow(1 + drop / fallPerMinute, 2) - 1);
        }

        /** When a rule first holds of the detector. */
        double firstTime(Predicate<PeakDetector> rule) {
            Random random = new Random(seed);
            PeakDetector detector = new PeakDetector(series, 300);
            double every = 240 + 120 * random.nextDouble();
            double lastSpike = -100;
            for (double t = 0; t < 2 * PEAK_SECONDS; t += period) {
                double sincePause = t % every - pauseSeconds;
                boolean paused = t > every && sincePause < 0;
                double sag = paused
                        ? 0.08
                        : t > every
                                ? Math.min(0.04, 0.004 * pauseSeconds) * Math.exp(-sincePause / (1 + pauseSeconds / 2))
                                : 0;
                double volts = cleanVolts(t) - sag + noise * random.nextGaussian();
                if (t - lastSpike > 5 * period && random.nextInt(100) == 0) {
                    volts += random.nextBoolean() ? 0.2 : -0.2;
                    lastSpike = t;
                }
                detector.accept(
                        t, Math.rint(volts / step) * step * series, paused ? 0 : 1 + 0.005 * random.nextGaussian());
                if (rule.test(detector)) {
                    return t;
                }
            }
            return Double.POSITIVE_INFINITY;
        }
    }

    @Provide
    Arbitrary<Trace> traces() {
        return Combinators.combine(
                        periods(),
                        Arbitraries.of(1, 4, 10),
                        Arbitraries.of(0.0, 0.0003, 0.001),
                        Arbitraries.of(0.0001, 0.001, 0.002),
                        Arbitraries.of(0.0, 1.0, 5.0, 20.0),
                        Arbitraries.of(0.0, 0.05),
                        Arbitraries.of(0.002, 0.005, 0.01),
                        Arbitraries.longs())
                .as(Trace::new);
    }

    @Provide
    Arbitrary<Double> periods() {
        return Arbitraries.of(0.1, 0.5, 1.0, 2.0, 5.0, 10.0);
    }

    @Property(tries = 600, seed = "1")
    void aDropEndsAChargeAfterItsPeakAndWithinTwoMinutesOfTheTruth(
            @ForAll("traces") Trace trace, @ForAll boolean nicd) {
        double drop = nicd ? 0.015 : 0.005;

        double ended = trace.firstTime(detector -> detector.dropVolts() >= drop * trace.series());

        // After a long pause the voltage is too low for a while, so a drop cannot be told from that until it has
        // recovered.
        double blind = trace.pauseSeconds() >= 8 ? 5 * trace.pauseSeconds() : 0;
        assertThat(ended).isBetween(PEAK_SECONDS, trace.trueEnd(drop) + PATIENCE_SECONDS + blind);
    }

    @Property(tries = 400, seed = "2")
    void warmingIsSeenWithinTwoMinutesAndNotBeforeItBegins(@ForAll("periods") double period, @ForAll long seed) {
        Random random = new Random(seed);
        WarmingDetector detector = new WarmingDetector();
        double drift = 0.5 * random.nextDouble();
        double climb = 1.2 + 2 * random.nextDouble();
        double t = 0;
        for (int n = 0; !(detector.degreesPerSecond() >= 1.0 / 60) && t < 3000; n++) {
            t = n * period;
            double celsius = 20
                    + drift * Math.min(t, 1800) / 60
                    + climb * Math.max(0, t - 1800) / 60
                    + 0.05 * random.nextGaussian();
            detector.accept(t, Math.rint(celsius * 4) / 4 + (n % 97 == 50 ? 15 : 0));
        }

        assertThat(t).isBetween(1800.0, 1800 + PATIENCE_SECONDS);
    }

    @Test
    void aPlateauCountsFromTheLastNewPeak() {
        Trace modern = new Trace(1, 1, 0.0003, 0.001, 0, 0, 0.0001, 7);

        assertThat(modern.firstTime(detector -> detector.plateauSeconds() >= 900))
                .isBetween(PEAK_SECONDS + 800, PEAK_SECONDS + 900 + PATIENCE_SECONDS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {30, 100, 600})
    void theSlowClimbBackAfterALongPauseIsNoDrop(double pause) {
        PeakDetector detector = new PeakDetector(1, 300);
        double highest = 0;
        for (double t = 0; t < 4000; t++) {
            double since = t - 1500 - pause;
            boolean paused = t >= 1500 && since < 0;
            detector.accept(
                    t, 1.45 - (paused ? 0.08 : since >= 0 ? 0.04 * Math.exp(-since / (2 * pause)) : 0), paused ? 0 : 1);
            highest = Math.max(highest, detector.dropVolts());
        }

        assertThat(highest).isLessThan(0.001);
    }

    @Test
    void aLowerCurrentIsNoDropAndTheSearchGoesOnAtIt() {
        PeakDetector detector = new PeakDetector(1, 300);
        double t = 0;
        for (; detector.dropVolts() < 0.005 && t < 5000; t++) {
            double volts =
                    t < 1000 ? 1.48 : 1.43 + 0.02 * Math.exp(-(t - 1000) / 60) - 0.005 * Math.max(0, t - 3000) / 60;
            detector.accept(t, volts, t < 1000 ? 2 : 1);
        }

        assertThat(t).isBetween(3060.0, 3060 + PATIENCE_SECONDS);
    }
}

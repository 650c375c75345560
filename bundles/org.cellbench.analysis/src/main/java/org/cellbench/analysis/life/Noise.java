package org.cellbench.analysis.life;

/**
 * One way in which a trend may stray from its true shape: by a random walk, as recoveries and changes of temperature
 * make it, and by independent scatter. Early steps count for less, since they say less about what comes next.
 */
final class Noise {
    private final double[] diagonal;
    private final double[] below;
    private final double scale;

    /** Factors the tridiagonal covariance of the trend's steps. {@code scatter} is relative to the walk. */
    Noise(Trend trend, double scatter) {
        int steps = trend.size() - 1;
        diagonal = new double[steps];
        below = new double[steps];
        double logSum = 0;
        for (int i = 0; i < steps; i++) {
            double age = (trend.age(i) + trend.age(i + 1)) / 2;
            double variance = (trend.age(i + 1) - trend.age(i)) / (age * age) + 2 * scatter;
            below[i] = i == 0 ? 0 : -scatter / diagonal[i - 1];
            diagonal[i] = Math.sqrt(variance - below[i] * below[i]);
            logSum += Math.log(diagonal[i]);
        }
        // With a determinant of 1, the misfits under different noises compare directly.
        scale = Math.exp(logSum / steps);
    }

    /** The steps between these values, made independent and of equal variance. */
    double[] whiten(double[] values) {
        double[] white = new double[diagonal.length];
        for (int i = 0; i < white.length; i++) {
            double carried = i == 0 ? 0 : below[i] * white[i - 1];
            white[i] = (scale * (values[i + 1] - values[i]) - carried) / diagonal[i];
        }
        return white;
    }
}

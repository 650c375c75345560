package org.cellbench.store.internal.block;

/**
 * Foretells the four totals, in whole units of their last decimal place, by the trapezoid rule over the stored rows, so that only its errors
 * need be stored. This arithmetic is part of the format: it must stay as it is even if the engine's changes.
 */
final class TotalsForecast {
    /** The fewest decimal places: nAh and nWh. */
    static final int NANO_DECIMALS = 9;

    /** One ampere for half of this many microseconds is 1 nAh. */
    private static final double MICROS_PER_HALF_STEP = 7.2;

    /** Exactly a half would be a tie that readings of few digits come back to again and again. */
    private static final double JUST_UNDER_HALF = 0.499;

    private static final double LARGEST_GAIN = 0x1p53;
    /** From a charge total's index to that of its energy. */
    private static final int TO_ENERGY = 2;

    private final double unitsPerNano;
    private final long[] totals = new long[Column.TOTALS];
    /** What has been integrated and is not yet in the totals. */
    private final double[] gains = new double[Column.TOTALS];

    private double volts;
    private double amps;

    TotalsForecast(int decimals) {
        unitsPerNano = ReadingCode.powerOfTen(decimals - NANO_DECIMALS);
    }

    void advance(long micros, double nextVolts, double nextAmps) {
        double half = micros / MICROS_PER_HALF_STEP * unitsPerNano;
        integrate(half);
        volts = Math.abs(nextVolts);
        amps = nextAmps;
        integrate(half);
    }

    private void integrate(double half) {
        double charge = Math.abs(amps * half);
        int direction = amps > 0 ? 0 : 1;
        gains[direction] += charge;
        gains[direction + TO_ENERGY] += charge * volts;
    }

    /** Call for each total in turn, and {@link #correct} it before the next. */
    long foretell(int total) {
        double gain = Math.abs(gains[total]) < LARGEST_GAIN ? gains[total] : 0;
        double whole = Math.rint(gain);
        gains[total] = gain - whole;
        totals[total] += (long) whole;
        return totals[total];
    }

    long correct(int total, long error) {
        if (error == 1 || error == -1) {
            // The true total has just crossed a rounding boundary, which shows its fraction and ends such errors.
            gains[total] = -JUST_UNDER_HALF * error;
        } else if (error != 0) {
            gains[total] = 0;
            if (total < TO_ENERGY) {
                gains[total + TO_ENERGY] += error * volts;
            }
        }
        totals[total] += error;
        return totals[total];
    }
}

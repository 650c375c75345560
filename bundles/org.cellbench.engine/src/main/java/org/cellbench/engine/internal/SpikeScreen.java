package org.cellbench.engine.internal;

import java.util.Collections;
import java.util.List;
import org.cellbench.core.Cell;
import org.cellbench.core.Sample;

/** Tells a reading that leaps away from the recent trend, which is then read again before anything is done about it. */
final class SpikeScreen {
    private final Trend volts;
    private final Trend amps;
    private final Trend celsius = new Trend(1);
    private final Trend cellSpread = new Trend(0.02);

    SpikeScreen(Cell cell) {
        volts = new Trend(0.015 * cell.series());
        amps = new Trend(cell.amps(0.01));
    }

    /** Takes a reading, and says whether it leapt. */
    boolean leaps(Sample sample) {
        List<Double> cells = sample.cellVolts();
        boolean voltsLeap = volts.leaps(sample.volts());
        boolean ampsLeap = amps.leaps(sample.amps());
        boolean celsiusLeaps = celsius.leaps(sample.celsius());
        boolean cellLeaps = !cells.isEmpty() && cellSpread.leaps(Collections.max(cells) - Collections.min(cells));
        return voltsLeap || ampsLeap || celsiusLeaps || cellLeaps;
    }

    /** The setpoint has changed, so voltage and current have no trend. */
    void restart() {
        volts.last = Double.NaN;
        amps.last = Double.NaN;
        cellSpread.last = Double.NaN;
    }

    private static final class Trend {
        private final double floor;
        private double last = Double.NaN;
        private double usualChange;

        Trend(double floor) {
            this.floor = floor;
        }

        boolean leaps(double value) {
            double change = Math.abs(value - last);
            last = value;
            if (Double.isNaN(change)) {
                return false;
            }
            double threshold = floor + 3 * usualChange;
            // A spike must not teach the screen to let the next one through.
            usualChange += (Math.min(change, threshold) - usualChange) / 4;
            return change > threshold;
        }
    }
}

package org.cellbench.simulator.internal.wiring;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.cellbench.instrument.simulation.RackLedger.CellAccount;
import org.cellbench.instrument.simulation.RackLedger.Extremes;
import org.cellbench.instrument.simulation.RackLedger.OnPeriod;
import org.cellbench.simulator.internal.cell.Battery;

/** Keeps one cell's page of the ledger. */
final class Bookkeeper {
    /** The oldest are forgotten, so that a rack can run for months. */
    private static final int MOST_PERIODS = 10_000;
    /** Below this a source-measure unit is only measuring. */
    private static final double IDLE_AMPS = 1e-6;

    private final Battery battery;
    private final Deque<OnPeriod> ended = new ArrayDeque<>();
    private final Tally charging = new Tally(true);
    private final Tally discharging = new Tally(false);
    private final DoubleSummaryStatistics volts = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics celsius = new DoubleSummaryStatistics();
    private boolean supplyOn;
    private boolean loadOn;
    private double time;
    private double amps;
    private double overlapSeconds;

    /** The period that is going on in one direction, if one is. */
    private final class Tally {
        private final boolean charges;
        private boolean running;
        private double start;
        private double ampHoursBefore;

        Tally(boolean charges) {
            this.charges = charges;
        }

        void note(boolean on) {
            if (on && !running) {
                start = time;
                ampHoursBefore = ampHours();
            } else if (running && !on && time > start) {
                ended.add(soFar());
                if (ended.size() > MOST_PERIODS) {
                    ended.remove();
                }
            }
            running = on;
        }

        OnPeriod soFar() {
            return new OnPeriod(charges, start, time - start, ampHours() - ampHoursBefore);
        }

        private double ampHours() {
            return charges ? battery.ledger().chargeAh() : battery.ledger().dischargeAh();
        }
    }

    Bookkeeper(Battery battery) {
        this.battery = battery;
    }

    /** Takes the state that holds from now until the next note. */
    void note(double now, double flowingAmps, List<Lead> leads) {
        if (now == time && flowingAmps == amps && isAsNoted(leads) && volts.getCount() > 0) {
            return;
        }
        overlapSeconds += supplyOn && loadOn ? now - time : 0;
        time = now;
        amps = flowingAmps;
        supplyOn = isOn(leads, true);
        loadOn = isOn(leads, false);
        boolean idle = Math.abs(amps) < IDLE_AMPS && isAnyBothWaysOn(leads);
        charging.note(supplyOn && !idle);
        discharging.note(loadOn);
        volts.accept(battery.volts(amps));
        celsius.accept(battery.celsius());
    }

    CellAccount account() {
        List<OnPeriod> periods = new ArrayList<>(ended);
        Stream.of(charging, discharging).filter(tally -> tally.running).forEach(tally -> periods.add(tally.soFar()));
        periods.sort(Comparator.comparingDouble(OnPeriod::startSeconds));
        return new CellAccount(
                battery.ledger(),
                supplyOn,
                loadOn,
                battery.volts(amps),
                amps,
                new Extremes(volts.getMin(), volts.getMax()),
                new Extremes(celsius.getMin(), celsius.getMax()),
                overlapSeconds,
                periods);
    }

    private boolean isAsNoted(List<Lead> leads) {
        return supplyOn == isOn(leads, true) && loadOn == isOn(leads, false);
    }

    /** A source-measure unit counts as the load while it sinks, and as the supply otherwise. */
    private static boolean isOn(List<Lead> leads, boolean asSupply) {
        for (Lead lead : leads) {
            Terminals terminals = lead.terminals();
            boolean supplies = terminals.flow() == Terminals.Flow.BOTH
                    ? terminals.amps() > -IDLE_AMPS
                    : terminals.flow() == Terminals.Flow.SOURCE;
            if (terminals.isOn() && supplies == asSupply) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAnyBothWaysOn(List<Lead> leads) {
        for (Lead lead : leads) {
            if (lead.terminals().flow() == Terminals.Flow.BOTH
                    && lead.terminals().isOn()) {
                return true;
            }
        }
        return false;
    }
}

package org.cellbench.tests.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.cellbench.core.Numbers;
import org.cellbench.core.Sample;
import org.cellbench.core.Setpoint;
import org.cellbench.core.run.Totals;
import org.cellbench.instrument.simulation.VirtualChannel;

/** A channel whose voltage and temperature follow a script of time, and whose current is whatever is set. */
public final class Script implements VirtualChannel {
    private final DoubleUnaryOperator volts;
    private final List<Setpoint> applied = new ArrayList<>();
    private DoubleUnaryOperator celsius = seconds -> 20;
    private DoubleUnaryOperator share = seconds -> 1;
    private Function<Double, List<Double>> cells = seconds -> List.of();
    private Setpoint setpoint = Setpoint.OFF;

    private Script(DoubleUnaryOperator volts) {
        this.volts = volts;
    }

    public static Script volts(DoubleUnaryOperator volts) {
        return new Script(volts);
    }

    public static Script volts(double steady) {
        return new Script(seconds -> steady);
    }

    public Script celsius(DoubleUnaryOperator script) {
        celsius = script;
        return this;
    }

    /** The share of the set current that flows. */
    public Script share(DoubleUnaryOperator script) {
        share = script;
        return this;
    }

    public Script cells(Function<Double, List<Double>> script) {
        cells = script;
        return this;
    }

    /** Every setpoint that switched an output on. */
    public List<Setpoint> powered() {
        return applied.stream().filter(each -> !each.isOff()).toList();
    }

    public List<Double> amps() {
        return powered().stream()
                .map(each -> Double.parseDouble(Numbers.significant(each.amps(), 4)))
                .toList();
    }

    public boolean isOff() {
        return setpoint.isOff();
    }

    @Override
    public Sample read(long micros) {
        double t = micros / Sample.MICROS_PER_SECOND;
        double amps = (setpoint.charges() ? 1 : -1) * setpoint.amps() * share.applyAsDouble(t);
        return new Sample(
                micros, volts.applyAsDouble(t), amps, celsius.applyAsDouble(t), Sample.ABSENT, cells.apply(t));
    }

    @Override
    public void apply(Setpoint next) {
        setpoint = next;
        applied.add(next);
    }

    @Override
    public void setChamber(double degrees) {
        throw new UnsupportedOperationException("A script has no chamber");
    }

    @Override
    public Totals ledger() {
        throw new UnsupportedOperationException("A script keeps no ledger");
    }
}

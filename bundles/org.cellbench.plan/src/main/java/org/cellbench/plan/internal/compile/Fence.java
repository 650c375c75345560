package org.cellbench.plan.internal.compile;

import java.util.Optional;
import org.cellbench.chemistry.Limits;
import org.cellbench.chemistry.Range;
import org.cellbench.core.Dimension;
import org.cellbench.core.Location;
import org.cellbench.core.Numbers;
import org.cellbench.plan.model.LimitSettings;
import org.jspecify.annotations.Nullable;

/**
 * The guard's limits at one place in a plan: the chemistry's, as the plan has narrowed or, within reason, widened them.
 *
 * @param maxSeconds NaN unless the plan gave {@code max-time}
 * @param temperatureRule where the plan set a limit on temperature
 */
record Fence(Battery battery, Limits limits, double maxSeconds, boolean override, Optional<Location> temperatureRule) {
    /** Storage tests go this far; beyond it seals and separators fail. */
    private static final Range SURVIVABLE_CELSIUS = new Range(-60, 85);
    /** How far past its limits a pack may be taken to find where its own protection trips. */
    private static final double PROTECTION_TEST_VOLTS = 0.2;

    static Fence of(Battery battery) {
        return new Fence(battery, battery.envelope().limits(), Double.NaN, false, Optional.empty());
    }

    Fence within(Source source, LimitSettings written) {
        boolean overridden = source.flag(written, "override", written.getOverride(), override);
        Range volts = new Range(
                source.constant(written, "min-voltage", written.getMinVoltage(), Dimension.VOLTAGE)
                        .map(v -> minVolts(source, written, v, overridden))
                        .orElse(limits.volts().least()),
                source.constant(written, "max-voltage", written.getMaxVoltage(), Dimension.VOLTAGE)
                        .map(v -> maxVolts(source, written, v, overridden))
                        .orElse(limits.volts().most()));
        Optional<Double> coldest = temperature(source, written, "min-temperature", written.getMinTemperature());
        Optional<Double> hottest = temperature(source, written, "max-temperature", written.getMaxTemperature());
        Range celsius = new Range(
                coldest.orElse(limits.celsius().least()),
                hottest.orElse(limits.celsius().most()));
        if (volts.least() >= volts.most() || celsius.least() >= celsius.most()) {
            source.problems()
                    .error(
                            source.at(written),
                            "A lower limit is not below its upper one. Check them, and write `/cell` after the voltage of one cell of a string.");
        }
        Limits own = battery.envelope().limits();
        int series = battery.cell().series();
        Limits narrowed = new Limits(
                volts,
                new Range(
                        Math.min(own.cellVolts().least(), volts.least() / series),
                        Math.max(own.cellVolts().most(), volts.most() / series)),
                own.releaseVolts(),
                new Range(
                        Math.max(own.chargeCelsius().least(), celsius.least()),
                        Math.min(own.chargeCelsius().most(), celsius.most())),
                celsius,
                source.positive(written, "max-current", written.getMaxCurrent(), Dimension.CURRENT)
                        .orElse(limits.maxAmps()),
                source.positive(written, "max-charge", written.getMaxCharge(), Dimension.CHARGE)
                        .map(coulombs -> coulombs / 3600)
                        .orElse(limits.maxChargeAh()));
        Optional<Location> rule = hottest.map(any -> source.at(written, "max-temperature"))
                .or(() -> coldest.map(any -> source.at(written, "min-temperature")));
        return new Fence(
                battery,
                narrowed,
                source.positive(written, "max-time", written.getMaxTime(), Dimension.TIME)
                        .orElse(maxSeconds),
                overridden,
                rule.or(() -> temperatureRule));
    }

    private double maxVolts(Source source, LimitSettings written, double volts, boolean overridden) {
        double own = battery.envelope().limits().volts().most();
        if (volts > own + allowance(overridden) + 1e-9) {
            return refuse(
                    source,
                    source.at(written, "max-voltage"),
                    "`max-voltage` is above this battery's limit of ",
                    own,
                    "Lower it.");
        }
        return volts;
    }

    private double minVolts(Source source, LimitSettings written, double volts, boolean overridden) {
        double own = battery.envelope().limits().volts().least();
        Location at = source.at(written, "min-voltage");
        if (volts >= own - allowance(overridden) - 1e-9) {
            return volts;
        } else if (battery.envelope().peaks() && volts >= 0) {
            source.problems()
                    .warning(
                            at,
                            "Below " + Dimension.VOLTAGE.format(own)
                                    + " a cell may be driven into reverse, which ruins it. Raise `min-voltage`, unless that is the test.");
            return volts;
        }
        return refuse(
                source,
                at,
                "`min-voltage` is below this battery's limit of ",
                own,
                "Raise it, or set the cell's `end-voltage` from its data sheet.");
    }

    private double allowance(boolean overridden) {
        return overridden && battery.cell().protectedPack()
                ? PROTECTION_TEST_VOLTS * battery.cell().series()
                : 0;
    }

    private static double refuse(Source source, Location at, String cause, double own, String cure) {
        if (source.document().foreign()) {
            source.problems().warning(at, cause + Dimension.VOLTAGE.format(own) + ", which stays in force. " + cure);
        } else {
            source.problems().error(at, cause + Dimension.VOLTAGE.format(own) + ". " + cure);
        }
        return own;
    }

    private Optional<Double> temperature(Source source, LimitSettings written, String key, @Nullable String text) {
        Optional<Double> celsius = source.constant(written, key, text, Dimension.TEMPERATURE);
        Limits own = battery.envelope().limits();
        celsius.ifPresent(value -> {
            if (!SURVIVABLE_CELSIUS.contains(value)) {
                source.problems()
                        .error(
                                source.at(written, key),
                                "No cell is safe at " + Dimension.TEMPERATURE.format(value) + ". Keep `" + key
                                        + "` from -60 to 85 degC.");
            } else if (!own.celsius().contains(value)) {
                source.problems()
                        .warning(
                                source.at(written, key),
                                "This is outside the chemistry's "
                                        + Numbers.brief(own.celsius().least()) + " to "
                                        + Numbers.brief(own.celsius().most())
                                        + " degC, and does not apply while charging. Check the data sheet.");
            }
        });
        return celsius;
    }

    /** The highest voltage that a supply may give here. */
    double ceilingVolts() {
        double own = battery.envelope().ceilingVolts();
        double most = limits.volts().most();
        if (most > battery.envelope().limits().volts().most()) {
            return most - 0.05 * battery.cell().series();
        }
        // A supply that holds the very limit would trip on noise. Under a lower limit, it must let a reading pass it.
        return most >= own - 1e-9 ? Math.min(own, most * 0.9975) : Math.min(own, most * 1.01);
    }

    /** Warns of a step that must reach a voltage which the plan's own limit forbids. */
    void reviewTarget(Source source, Location at, double volts) {
        double most = limits.volts().most();
        if (Math.min(volts, ceilingVolts()) > most + 1e-9) {
            source.problems()
                    .warning(
                            at,
                            "The guard faults the run at " + Dimension.VOLTAGE.format(most)
                                    + ", before this step reaches its voltage. Give the step a lower one, or raise `max-voltage`.");
        }
    }

    /** The highest voltage that a plan may ask for here. */
    double highestVolts() {
        return Math.max(battery.envelope().ceilingVolts(), ceilingVolts());
    }

    /** The lowest voltage that a plan may ask for here. */
    double lowestVolts() {
        return Math.min(
                battery.envelope().limits().volts().least(), limits.volts().least());
    }

    Limits withMinVolts(double volts) {
        return new Limits(
                new Range(volts, limits.volts().most()),
                limits.cellVolts(),
                limits.releaseVolts(),
                limits.chargeCelsius(),
                limits.celsius(),
                limits.maxAmps(),
                limits.maxChargeAh());
    }
}

package org.cellbench.simulator.internal.cell;

/**
 * The figures of one kind of cell, for any size: a current is a C-rate, a resistance is in volts per C, and a charge is
 * a fraction of the rated capacity. A cell's <em>fill</em> is its charge as a fraction of what it can hold now.
 */
record CellModel(Window window, Potential potential, Kinetics kinetics, Gassing gassing, Thermal thermal, Life life) {

    /**
     * @param capacity the charge at a fill of 1
     * @param emptyFill after 0.2C to the end voltage
     * @param fullFill after the standard charge and a rest
     * @param voltsOffset with {@code voltsScale}, maps every voltage onto the range of a related chemistry
     */
    record Window(double capacity, double emptyFill, double fullFill, double voltsOffset, double voltsScale) {}

    /**
     * The electrodes' voltage by the fill at their surface. Hysteresis moves a cell between the two branches.
     *
     * @param voltsPerDegree of the charging branch
     * @param warmSensitivity the share of warming above the reference temperature that the voltage feels
     */
    record Potential(Curve discharging, Curve charging, double voltsPerDegree, double warmSensitivity) {}

    /**
     * A first-order response to the current, at the reference temperature.
     *
     * @param charging where it settles at a charge of 1C
     * @param discharging the same for a discharge
     */
    record Response(double charging, double discharging, double seconds) {}

    /**
     * @param polarisation in volts
     * @param diffusion how far the surface's fill runs ahead of the bulk's
     * @param depletion multiplies the polarisation of a discharge, by the surface's fill
     * @param sluggishness multiplies polarisation and diffusion, by the degrees above the reference temperature
     */
    record Kinetics(
            double resistance, Response polarisation, Response diffusion, Curve depletion, Curve sluggishness) {}

    /**
     * Oxygen evolution, which takes a current that grows exponentially with the electrodes' voltage (Tafel's law).
     *
     * @param volts at which it takes 1C, at the reference temperature
     * @param tafelVolts the rise that multiplies it by e
     * @param threshold the rate that it must pass to begin
     * @param hotRatePerDegree a further loss of charging current in a hot, nearly full cell
     */
    record Gassing(double volts, double tafelVolts, double voltsPerDegree, double threshold, double hotRatePerDegree) {
        static final Gassing NONE = new Gassing(Double.POSITIVE_INFINITY, 1, 0, 1, 0);
    }

    /**
     * @param referenceCelsius at which the other figures hold; also the default ambient
     * @param joulesPerDegree for each ampere-hour, holder included
     * @param coolingSeconds the time constant of a cell of {@code typicalAh}
     * @param entropyVolts the reaction's reversible heat; negative where charging cools
     */
    record Thermal(
            double referenceCelsius,
            double joulesPerDegree,
            double coolingSeconds,
            double typicalAh,
            double entropyVolts) {}

    /**
     * Rates at 20 degC.
     *
     * @param lossPerCharge capacity lost for each rated capacity that goes in or out
     * @param lossPerOvercharge the same for charge that a full or reversed cell cannot store
     * @param dormantLoss capacity that a very long storage hides, until cycling brings it back
     * @param filmVolts the false peak of such a cell
     */
    record Life(
            double lossPerCharge,
            double lossPerOvercharge,
            double lossPerYear,
            double selfDischargePerMonth,
            double dormantLoss,
            double filmVolts) {}
}

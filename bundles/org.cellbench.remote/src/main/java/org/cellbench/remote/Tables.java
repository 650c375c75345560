package org.cellbench.remote;

import org.cellbench.text.json.JsonObject;

/** The rows of a run's tables. Their keys mean what they do in the commands of the same names. */
public final class Tables {
    private Tables() {}

    /** One cycle. */
    public record CycleRow(
            int cycle,
            double chargeAh,
            double dischargeAh,
            double chargeWh,
            double dischargeWh,
            double coulombicEfficiency,
            double energyEfficiency,
            double retentionOfFirst,
            double retentionOfRated,
            double resistanceOhm,
            double maxTemperatureC,
            String chargeEndReason,
            boolean checkUp,
            boolean complete,
            double startS,
            double durationS)
            implements JsonObject {}

    /** One step, or one phase of a method. */
    public record StepRow(
            int cycle,
            int step,
            String kind,
            String phase,
            double startS,
            double durationS,
            double chargeAh,
            double dischargeAh,
            double chargeWh,
            double dischargeWh,
            double endVoltageV,
            double maxTemperatureC,
            double resistanceOhm,
            String reason)
            implements JsonObject {}

    /** One event. */
    public record EventRow(double timeS, String kind, String message) implements JsonObject {}

    /** One point of a plot. */
    public record PlotPoint(double timeS, double voltageV, double currentA, double temperatureC)
            implements JsonObject {}
}

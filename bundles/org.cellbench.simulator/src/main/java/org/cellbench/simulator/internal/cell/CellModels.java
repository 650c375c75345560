package org.cellbench.simulator.internal.cell;

import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Cell;
import org.cellbench.core.Nearest;
import org.cellbench.simulator.internal.cell.CellModel.Gassing;
import org.cellbench.simulator.internal.cell.CellModel.Kinetics;
import org.cellbench.simulator.internal.cell.CellModel.Life;
import org.cellbench.simulator.internal.cell.CellModel.Potential;
import org.cellbench.simulator.internal.cell.CellModel.Response;
import org.cellbench.simulator.internal.cell.CellModel.Thermal;
import org.cellbench.simulator.internal.cell.CellModel.Window;

/** The figures of each chemistry. docs/simulator.md says how they were fitted, and to whose measurements. */
final class CellModels {
    static final String LITHIUM = "liion";

    private static final String STANDARD = "standard";
    private static final Curve NO_DEPLETION = new Curve(0, 1, fill -> 1);
    private static final Curve AQUEOUS_SLUGGISHNESS = sluggishness(25);

    private static final CellModel NICD = new CellModel(
            new Window(1.146, 0.003, 0.913, 0, 1),
            new Potential(Curve.through("""
                            -0.14:-0.3 -0.1:-0.2 -0.06:0.4 -0.03:0.8 0:1.001 0.03:1.121 0.08:1.149 0.2:1.188 0.4:1.230
                            0.6:1.251 0.8:1.304 0.9:1.369 0.97:1.419 1.02:1.446 1.2:1.806"""), Curve.through("""
                            -0.14:-0.3 -0.1:0.3 -0.05:1.0 0:1.224 0.04:1.285 0.1:1.293 0.2:1.301 0.4:1.317 0.6:1.348
                            0.75:1.382 0.85:1.405 0.92:1.429 0.97:1.464 1.02:1.532 1.2:1.932"""), -0.00096, 1),
            new Kinetics(
                    0.02,
                    new Response(0.1095, 0.0207, 26.7),
                    new Response(0.106, 0.025, 200),
                    NO_DEPLETION,
                    AQUEOUS_SLUGGISHNESS),
            new Gassing(1.514, 0.0211, -0.00177, 0.003, 0.012),
            new Thermal(20, 24.8, 1350, 1, -0.08),
            new Life(9e-5, 1.5e-4, 0.01, 0.15, 0.25, 0.25));

    private static final CellModel NIMH = new CellModel(
            new Window(1.108, 0.003, 0.948, 0, 1),
            new Potential(Curve.through("""
                            -0.14:-0.3 -0.1:-0.2 -0.06:0.4 -0.03:0.8 0:1.001 0.03:1.113 0.08:1.166 0.2:1.217 0.4:1.243
                            0.6:1.258 0.8:1.267 0.9:1.337 0.97:1.405 1.02:1.446 1.2:1.806"""), Curve.through("""
                            -0.14:-0.3 -0.1:0.3 -0.05:1.0 0:1.240 0.04:1.285 0.1:1.293 0.2:1.318 0.4:1.345 0.6:1.359
                            0.75:1.375 0.85:1.392 0.92:1.420 0.97:1.464 1.02:1.542 1.2:1.942"""), -0.00088, 1),
            new Kinetics(
                    0.035,
                    new Response(0.0187, 0.0334, 35.6),
                    new Response(0.0646, 0.025, 200),
                    NO_DEPLETION,
                    AQUEOUS_SLUGGISHNESS),
            new Gassing(1.528, 0.0199, -0.00175, 0.003, 0.012),
            new Thermal(20, 24.3, 1000, 2, 0.01),
            new Life(1.05e-4, 2e-4, 0.015, 0.2, 0.2, 0.25));

    /** It holds its charge, and its voltage hardly feels the heat of overcharge. */
    private static final CellModel MODERN_NIMH = new CellModel(
            NIMH.window(),
            new Potential(
                    NIMH.potential().discharging(),
                    NIMH.potential().charging(),
                    NIMH.potential().voltsPerDegree(),
                    0.087),
            new Kinetics(
                    0.025,
                    NIMH.kinetics().polarisation(),
                    new Response(0.02, 0.025, 200),
                    NO_DEPLETION,
                    AQUEOUS_SLUGGISHNESS),
            new Gassing(1.518, 0.01, -0.00175, 0.003, 0.012),
            NIMH.thermal(),
            new Life(1e-4, 1.5e-4, 0.01, 0.02, 0.05, 0.05));

    private static final Curve LITHIUM_VOLTS = Curve.through("""
            -0.08:-0.5 -0.04:1.5 -0.015:2.593 0:3.002 0.02:3.105 0.05:3.240 0.1:3.310 0.2:3.421 0.3:3.511 0.4:3.581
            0.5:3.663 0.6:3.764 0.7:3.854 0.8:3.948 0.9:4.049 0.95:4.093 1:4.161 1.06:4.271 1.2:4.6 1.4:5.2""");

    private static final CellModel LIION = new CellModel(
            new Window(1.0605, 0.042, 1.002, 0, 1),
            new Potential(LITHIUM_VOLTS, LITHIUM_VOLTS, 0, 1),
            new Kinetics(
                    0.0926,
                    new Response(0.0559, 0.0488, 9.53),
                    new Response(0.0827, 0.0827, 721),
                    new Curve(0, 1, fill -> 1 + 18.5 * Math.exp(-fill / 0.0415)),
                    sluggishness(22)),
            Gassing.NONE,
            new Thermal(25, 13.1, 379, 2.9, 0),
            new Life(1.15e-4, 0.3, 0.015, 0.015, 0, 0));

    private static final CellModel LEAD_ACID = new CellModel(
            new Window(1.06, 0.035, 0.995, 0, 1),
            new Potential(
                    Curve.through(
                            "-0.14:-0.3 -0.08:1.0 -0.03:1.68 0:1.8 0.05:1.9 0.15:1.96 0.5:2.04 0.9:2.11 1:2.13 1.2:3.0"),
                    Curve.through("-0.14:-0.3 -0.08:1.6 0:1.97 0.5:2.09 0.8:2.16 0.93:2.22 1:2.3 1.04:2.6 1.2:3.8"),
                    -0.002,
                    1),
            new Kinetics(
                    0.03,
                    new Response(0.15, 0.06, 30),
                    new Response(0.4, 0.2, 900),
                    NO_DEPLETION,
                    AQUEOUS_SLUGGISHNESS),
            new Gassing(2.82, 0.075, -0.004, 0.0003, 0),
            new Thermal(25, 55, 3000, 7, 0),
            new Life(9e-5, 5e-4, 0.03, 0.03, 0.2, 0));

    /** By chemistry and variant. */
    private static final Map<String, Map<String, CellModel>> MODELS = Map.of(
            "nicd",
            Map.of(STANDARD, NICD),
            "nimh",
            Map.of(STANDARD, NIMH, "modern", MODERN_NIMH),
            LITHIUM,
            Map.of(STANDARD, LIION),
            "leadacid",
            Map.of(STANDARD, LEAD_ACID));

    private CellModels() {}

    static CellModel of(Cell cell, Conditions conditions) {
        Map<String, CellModel> variants = MODELS.get(cell.chemistry());
        if (variants == null) {
            throw new BadInputException("The simulator has no model of a `" + cell.chemistry() + "` cell. "
                    + Nearest.hint(cell.chemistry(), new TreeSet<>(MODELS.keySet())));
        }
        CellModel model = conditions
                .choice(Condition.VARIANT, variants)
                .orElseGet(() -> Objects.requireNonNull(variants.get(STANDARD)));
        return cell.chemistry().equals(LITHIUM) ? mapped(model, LithiumRange.of(cell)) : model;
    }

    /** Stretches the lithium curve over the voltages of an LFP, LTO or high-voltage cell. */
    private static CellModel mapped(CellModel model, LithiumRange range) {
        Window plain = model.window();
        var window = new Window(plain.capacity(), plain.emptyFill(), plain.fullFill(), range.offset(), range.scale());
        return new CellModel(
                window, model.potential(), model.kinetics(), model.gassing(), model.thermal(), model.life());
    }

    private static Curve sluggishness(double degreesPerFold) {
        return new Curve(-70, 130, degrees -> 0.4 + 0.6 * Math.exp(-degrees / degreesPerFold));
    }
}

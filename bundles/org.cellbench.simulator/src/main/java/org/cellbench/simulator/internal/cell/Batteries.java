package org.cellbench.simulator.internal.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Cell;

/** Makes simulated batteries. */
public final class Batteries {
    private static final int LONGEST_STRING = 1000;
    private static final double SHELF_CELSIUS = 20;
    private static final double SHELF_STEP_SECONDS = 600;

    private Batteries() {}

    /**
     * The same arguments give the same battery.
     *
     * @param conditions by name, as a user wrote them
     * @param index from 0; battery 0 is the nominal one, and the others differ as those of a lot do
     * @throws BadInputException if there is no model of the chemistry, or a condition is wrong
     */
    public static Battery create(Cell cell, Map<String, String> conditions, long seed, int index) {
        if (cell.series() > LONGEST_STRING) {
            throw new BadInputException(
                    "The simulator takes at most " + LONGEST_STRING + " cells in series. Lower `series`.");
        }
        var given = new Conditions(conditions, cell);
        CellModel model = CellModels.of(cell, given);
        double ambient = given.number(Condition.AMBIENT, model.thermal().referenceCelsius());
        var protection = Conditions.hasProtection(cell) ? new ProtectionCircuit(cell, given) : null;
        List<SimulatedCell> cells = specimens(cell, given, seed, index).stream()
                .map(specimen -> offTheShelf(cell, model, specimen, given))
                .toList();
        var pack = new Pack(cells, cell.capacityAh(), ambient, protection);
        pack.failAfter(
                given.number(Condition.FAULT_AT, 0),
                given.choice(Condition.FAULT, Fault.BY_NAME).orElse(Fault.NONE));
        return pack;
    }

    /** The factor by which the conditions multiply an instrument's noise. */
    public static double noise(Cell cell, Map<String, String> conditions) {
        return new Conditions(conditions, cell).number(Condition.NOISE, 1);
    }

    /** Independent streams for neighbouring seeds and indices. */
    static SplittableRandom random(long seed, int index) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + index);
    }

    private static List<Specimen> specimens(Cell cell, Conditions given, long seed, int index) {
        // The nominal battery is the same for every seed, though no string is made of identical cells.
        SplittableRandom random = random(index == 0 ? 0 : seed, index);
        var specimens = new ArrayList<Specimen>();
        for (int i = 0; i < cell.series(); i++) {
            Specimen specimen = index == 0 && i == 0 ? Specimen.NOMINAL : Specimen.draw(random);
            specimens.add(i == cell.series() - 1 ? specimen.weakerBy(given.number(Condition.IMBALANCE, 0)) : specimen);
        }
        return specimens;
    }

    private static SimulatedCell offTheShelf(Cell cell, CellModel model, Specimen specimen, Conditions given) {
        var simulated = new SimulatedCell(
                model,
                specimen,
                cell.capacityAh() / cell.parallel(),
                given.number(Condition.SOC, 0.5),
                given.number(Condition.WEAR, 0));
        for (double left = given.number(Condition.STORED, 0); left > 0; left -= SHELF_STEP_SECONDS) {
            simulated.step(Math.min(left, SHELF_STEP_SECONDS), 0, SHELF_CELSIUS);
        }
        return simulated;
    }
}

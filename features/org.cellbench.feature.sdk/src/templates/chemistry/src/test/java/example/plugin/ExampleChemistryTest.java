package example.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.cellbench.chemistry.Envelope;
import org.cellbench.core.Cell;
import org.junit.jupiter.api.Test;

class ExampleChemistryTest {
    private final ExampleChemistry chemistry = new ExampleChemistry();

    @Test
    void aCycleStaysInsideTheLimitsThatFaultARun() {
        Envelope envelope = chemistry.envelope(Cell.of(chemistry.id(), 1, 1));

        assertTrue(envelope.ceilingVolts() < envelope.limits().volts().most());
        assertTrue(envelope.endVolts() > envelope.limits().volts().least());
    }

    @Test
    void voltagesGrowWithTheCellsInSeries() {
        Envelope one = chemistry.envelope(Cell.of(chemistry.id(), 1, 1));
        Envelope three = chemistry.envelope(Cell.of(chemistry.id(), 1, 3));

        assertEquals(3 * one.ceilingVolts(), three.ceilingVolts(), 1e-9);
        assertEquals(3 * one.limits().volts().most(), three.limits().volts().most(), 1e-9);
    }
}

package org.cellbench.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellbench.chemistry.Advice;
import org.cellbench.chemistry.Need;
import org.cellbench.core.Cell;
import org.cellbench.core.Problems;
import org.cellbench.plan.Plans;
import org.osgi.annotation.versioning.ProviderType;

/** Help with writing plans. */
@ProviderType
public interface Planning {
    /**
     * A recommended method.
     *
     * @param plan a plan that uses it, as YAML; empty if the cell must not be charged as it is
     */
    record Recommendation(Cell cell, Advice advice, List<String> reasons, Optional<String> plan) {}

    /** One line of a charge specification sheet. An empty value is for the designer to fill in. */
    record SheetLine(String key, String title, String value) {}

    /** The plans themselves: the library, the catalogue, the schema and the chemistries. */
    Plans plans();

    /** Advises on a cell that is described by the keys of a plan's {@code cell}. */
    Recommendation advise(Map<String, String> cell, Need need);

    /** The sheet of a plan's first charge method; {@code sensor} describes the product's thermometer, or is empty. */
    List<SheetLine> sheet(Order order, String sensor, Problems problems);

    /** Writes a plan, refusing to replace a file. */
    void save(String plan, Path file);
}

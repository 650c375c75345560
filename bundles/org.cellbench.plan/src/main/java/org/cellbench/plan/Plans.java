package org.cellbench.plan;

import java.util.List;
import java.util.Map;
import org.cellbench.chemistry.Chemistry;
import org.cellbench.core.Problems;
import org.osgi.annotation.versioning.ProviderType;

/** Everything about plans that needs no instrument. Thread-safe. */
@ProviderType
public interface Plans {
    /**
     * Reads a plan and what it calls, and reviews it. Problems are returned, never thrown.
     *
     * @param parameters values for the plan's own {@code parameters}, in place of their defaults
     */
    CheckedPlan check(PlanFiles files, Map<String, String> parameters);

    /** A plan in any form that {@link #check} reads, as XMI if {@code targetName} ends in {@code .xmi}, and else as YAML. */
    String convert(PlanFiles files, String targetName, Problems problems);

    /** The installed chemistries, by id. */
    List<Chemistry> chemistries();

    /** The built-in cells, and then those of the lab's own tables. */
    List<CatalogueCell> catalogue(PlanFiles files);

    List<LibraryPlan> library();

    /** The JSON Schema of a plan, with the installed chemistries' methods, as maps and lists. */
    Map<String, Object> schema();
}

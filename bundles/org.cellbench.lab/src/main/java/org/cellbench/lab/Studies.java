package org.cellbench.lab;

import java.util.List;
import java.util.OptionalInt;
import org.cellbench.analysis.curve.Differential;
import org.cellbench.analysis.curve.SelfDischarge;
import org.cellbench.analysis.life.Forecast;
import org.cellbench.analysis.life.Threshold;
import org.cellbench.analysis.lot.Lot;
import org.cellbench.core.Problems;
import org.osgi.annotation.versioning.ProviderType;

/** What follows from measurements beyond steps and cycles. Sources and problems are as for the {@link Archive}. */
@ProviderType
public interface Studies {
    /**
     * One for each cell. The source may also be a table of cycle and capacity, which may hold several.
     *
     * @param cell which of them; empty for all
     */
    List<Forecast> forecast(Source source, Threshold threshold, String cell, Problems problems);

    /** Compares the cells of these sources, which may be tables too. */
    Lot lot(List<Source> sources, Threshold threshold, Problems problems);

    /**
     * The derivatives of a cycle's charge and discharge.
     *
     * @param cycle empty for the first that is complete
     * @param smoothing as {@link Differential#USUAL_SMOOTHING}
     */
    List<Differential> differentials(Source source, OptionalInt cycle, double smoothing, Problems problems);

    /** One for each rest that lasted so long. */
    List<SelfDischarge> selfDischarge(Source source, double shortestSeconds, Problems problems);
}

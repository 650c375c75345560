package org.cellbench.lab.internal.rack;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.cellbench.core.BadInputException;
import org.cellbench.core.UnreachableException;
import org.cellbench.instrument.simulation.Rack;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.Racks;
import org.cellbench.lab.RackHost;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Finds the simulator, if it is installed, and puts files around its racks. */
@Component
public final class RackHostService implements RackHost {
    private final @Nullable Racks racks;

    @Activate
    public RackHostService(
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    Racks racks) {
        this.racks = racks;
    }

    @Override
    public Hosted host(RackLayout layout, Path bench, Optional<Path> ledger, Consumer<String> warnings) {
        RackFile benchFile = new RackFile(bench, Rack.BENCH_HEADING);
        Optional<RackFile> ledgerFile = ledger.map(path -> new RackFile(path, LedgerJson.OPENING));
        if (ledgerFile.filter(benchFile::isAlso).isPresent()) {
            throw new BadInputException(
                    "The bench file and the ledger are both " + bench + ". Give each its own name.");
        }
        Rack rack = racks().start(layout);
        try {
            // The bench file comes last: scripts take it as the sign that all is ready.
            ledgerFile.ifPresent(file -> file.replace(LedgerJson.text(rack.ledger())));
            benchFile.replace(rack.benchFile());
        } catch (BadInputException e) {
            rack.close();
            throw e;
        }
        return new HostedRack(rack, ledgerFile, warnings);
    }

    @Override
    public Racks racks() {
        if (racks == null) {
            throw new UnreachableException("The simulator is not installed. Put its bundle back into plugins/.");
        }
        return racks;
    }
}

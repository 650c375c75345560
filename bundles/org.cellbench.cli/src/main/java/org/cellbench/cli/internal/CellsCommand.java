package org.cellbench.cli.internal;

import java.util.List;
import java.util.Locale;
import org.cellbench.lab.Planning;
import org.cellbench.plan.CatalogueCell;
import org.cellbench.plan.PlanFiles;
import org.cellbench.plan.Plans;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists the catalogue. */
@Component(service = Subcommand.class, property = "command=cells")
@Command(description = "List the cells that a plan can name by `model`, with those of a cells.csv in this folder.")
public final class CellsCommand implements Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "TEXT",
            description = "Only cells with this in their model, maker, size or chemistry.")
    private String filter = "";

    private final Plans plans;

    @Activate
    public CellsCommand(@Reference Planning planning) {
        this.plans = planning.plans();
    }

    @Override
    public int run(Terminal terminal) {
        List<CatalogueCell> cells = plans.catalogue(PlanFiles.draft("plan", "")).stream()
                .filter(each -> String.join(
                                " ",
                                each.cell().model(),
                                each.maker(),
                                each.cell().size(),
                                each.cell().chemistry())
                        .toLowerCase(Locale.ROOT)
                        .contains(filter.toLowerCase(Locale.ROOT)))
                .toList();
        terminal.result(
                new Columns<CatalogueCell>()
                        .text("model", "Model", each -> each.cell().model())
                        .text("maker", "Maker", CatalogueCell::maker)
                        .text("chemistry", "Chemistry", each -> each.cell().chemistry())
                        .text("type", "Type", each -> each.cell().type())
                        .text("size", "Size", each -> each.cell().size())
                        .text("iec", "IEC", CatalogueCell::iec)
                        .number("capacity_ah", "Rated mAh", each -> each.cell().capacityAh(), Figures::milli)
                        .text("source", "From", CatalogueCell::source),
                cells);
        return DONE;
    }
}

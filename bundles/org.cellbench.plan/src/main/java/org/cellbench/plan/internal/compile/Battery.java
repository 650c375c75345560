package org.cellbench.plan.internal.compile;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.cellbench.chemistry.Chemistry;
import org.cellbench.chemistry.Envelope;
import org.cellbench.chemistry.Range;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Cell;
import org.cellbench.core.Dimension;
import org.cellbench.core.Location;
import org.cellbench.core.Nearest;
import org.cellbench.core.Numbers;
import org.cellbench.core.Problems;
import org.cellbench.core.Quantity;
import org.cellbench.plan.CatalogueCell;
import org.cellbench.plan.PlanFiles;
import org.cellbench.plan.internal.Catalogue;
import org.cellbench.plan.internal.expression.Names;
import org.cellbench.plan.internal.syntax.Document;
import org.cellbench.plan.model.CellDescription;
import org.cellbench.plan.model.Plan;
import org.cellbench.text.Keys;
import org.jspecify.annotations.Nullable;

/** The battery that a plan is for, with its chemistry. */
record Battery(Cell cell, Chemistry chemistry, Envelope envelope) {
    private static final int MOST_CELLS = 200;
    private static final Range CAPACITY_AH = new Range(1e-6, 1e4);
    /** Few cells are larger, and a capacity that was meant in mAh is. */
    private static final double LARGE_CELL_AH = 400;
    /** About twice the most that any chemistry puts into each size. */
    private static final Map<String, Double> MOST_AH_BY_SIZE =
            Map.of("aaa", 2.5, "aa", 6.0, "c", 15.0, "d", 30.0, "18650", 8.0, "21700", 12.0);

    /**
     * Reads the plan's {@code cell}. Where only the capacity is wrong, a stand-in lets the steps be checked all the same.
     *
     * @return empty if the chemistry is not known
     */
    static Optional<Battery> read(Document document, PlanFiles files, List<Chemistry> chemistries, Problems problems) {
        Plan plan = document.plan();
        CellDescription written = plan.getCell();
        if (written == null) {
            problems.error(
                    document.lines().of(plan),
                    "The plan has no `cell`. Add one, such as `cell: {chemistry: nimh, capacity: 2000 mAh}`.");
            return Optional.empty();
        }
        Fields fields = new Fields(key -> document.lines().of(written, key), problems);
        Optional<Cell> listed = fields.read("model", written.getModel(), model -> listed(model, written, files))
                .flatMap(found -> found);
        Optional<String> id = Optional.ofNullable(written.getChemistry()).or(() -> listed.map(Cell::chemistry));
        if (id.isEmpty() && written.getModel() == null) {
            problems.error(
                    fields.lines.apply(""),
                    document.foreign()
                            ? "The protocol does not show its chemistry. Write a plan with a `cell`, whose one step is `call: "
                                    + document.file() + "`."
                            : "The cell has no `chemistry`. "
                                    + Nearest.hint(
                                            "",
                                            chemistries.stream()
                                                    .map(Chemistry::id)
                                                    .toList()));
        }
        Optional<Chemistry> chemistry = fields.read("chemistry", id.orElse(null), text -> chemistry(text, chemistries));
        if (chemistry.isPresent()
                && listed.isPresent()
                && !plain(listed.get().chemistry()).equals(plain(chemistry.get().id()))) {
            problems.error(
                    fields.lines.apply("chemistry"),
                    written.getModel() + " is a `" + listed.get().chemistry()
                            + "` cell. Remove `chemistry`, or correct the model.");
        }
        return chemistry.map(found -> {
            Cell cell = cell(written, listed.orElse(Cell.of(found.id(), 1, 1)), found.id(), fields);
            if (written.getCapacity() == null && written.getModel() == null) {
                problems.error(
                        fields.lines.apply(""),
                        "The cell has no `capacity`. Add its rated one, such as `capacity: 2000 mAh`"
                                + (document.foreign() ? " (here `capacity_mAh` under `sample`)." : "."));
            }
            reviewCapacity(cell, fields);
            Envelope envelope = found.envelope(cell);
            found.review(cell, new Source(document, Names.of(cell, envelope), problems).findings(fields.lines));
            return new Battery(cell, found, envelope);
        });
    }

    /** Every C-rate and the guard's current limit follow from the capacity, so nothing else would catch its wrong unit. */
    private static void reviewCapacity(Cell cell, Fields fields) {
        double eachAh = cell.capacityAh() / cell.parallel();
        String holds = Numbers.brief(eachAh) + " Ah";
        String cure =
                " Check the unit, since every C-rate follows from it, and give `parallel` for cells side by side.";
        if (eachAh > MOST_AH_BY_SIZE.getOrDefault(plain(cell.size()), Double.POSITIVE_INFINITY)) {
            fields.problems.error(
                    fields.lines.apply("capacity"), "No cell of size " + cell.size() + " holds " + holds + "." + cure);
        } else if (eachAh > LARGE_CELL_AH) {
            fields.problems.warning(fields.lines.apply("capacity"), holds + " is a very large cell." + cure);
        }
    }

    private static Cell cell(CellDescription written, Cell listed, String chemistry, Fields fields) {
        int series = fields.read("series", written.getSeries(), text -> Keys.count(text, 1, MOST_CELLS))
                .orElse(1);
        int parallel = fields.read("parallel", written.getParallel(), text -> Keys.count(text, 1, MOST_CELLS))
                .orElse(1);
        return new Cell(
                chemistry,
                fields.read("capacity", written.getCapacity(), Battery::capacity)
                        .orElse(listed.capacityAh() * parallel),
                series,
                parallel,
                Objects.requireNonNullElse(listed.model().isEmpty() ? written.getModel() : listed.model(), ""),
                Objects.requireNonNullElse(written.getSize(), listed.size()),
                Objects.requireNonNullElse(written.getType(), listed.type()),
                fields.read("charge-voltage", written.getChargeVoltage(), text -> perCell(text, series))
                        .orElse(listed.chargeVolts()),
                fields.read("end-voltage", written.getEndVoltage(), text -> perCell(text, series))
                        .orElse(listed.endVolts()),
                fields.read("protected", written.getProtected(), Keys::flag).orElse(false));
    }

    /** A model that is not listed is only a label, provided that the plan describes the cell itself. */
    private static Optional<Cell> listed(String model, CellDescription written, PlanFiles files) {
        List<Cell> cells =
                Catalogue.read(files).stream().map(CatalogueCell::cell).toList();
        Optional<Cell> found = cells.stream()
                .filter(cell -> cell.model().equalsIgnoreCase(model.strip()))
                .findFirst();
        if (found.isEmpty() && (written.getChemistry() == null || written.getCapacity() == null)) {
            throw new BadInputException("`" + model + "` is not in the catalogue. "
                    + Nearest.to(model, cells.stream().map(Cell::model).toList())
                            .map(near -> "Did you mean `" + near + "`? Else give")
                            .orElse("Give")
                    + " `chemistry` and `capacity`, or add it to a cells.csv beside the plan.");
        }
        return found;
    }

    private static Chemistry chemistry(String id, List<Chemistry> chemistries) {
        return chemistries.stream()
                .filter(chemistry -> plain(chemistry.id()).equals(plain(id)))
                .findFirst()
                .orElseThrow(() -> new BadInputException("`" + id + "` is not an installed chemistry. "
                        + Nearest.hint(
                                id, chemistries.stream().map(Chemistry::id).toList())));
    }

    /** So that Li-ion and Ni-Cd may be written as people write them. */
    private static String plain(String id) {
        return Keys.normal(id).replace("-", "");
    }

    private static double capacity(String text) {
        double ah = Double.parseDouble(Numbers.significant(Quantity.parse(text, Dimension.CHARGE) / 3600, 12));
        if (!CAPACITY_AH.contains(ah)) {
            throw new BadInputException(
                    "No cell holds `" + text + "`. Write its rated capacity, from 1 uAh to 10000 Ah.");
        }
        return ah;
    }

    private static OptionalDouble perCell(String text, int series) {
        Quantity quantity = Quantity.parse(text);
        if (!quantity.dimension().equals(Dimension.VOLTAGE) || quantity.value() <= 0) {
            throw new BadInputException(
                    "`" + text + "` is not a cell's voltage. Write " + Dimension.VOLTAGE.withExample() + ".");
        }
        return OptionalDouble.of(
                quantity.basis() == Quantity.Basis.PER_CELL ? quantity.value() : quantity.value() / series);
    }

    /** The cell's keys, which are read before there is a cell to give names a meaning. */
    private record Fields(Function<String, Location> lines, Problems problems) {
        <T> Optional<T> read(String key, @Nullable String text, Function<String, T> reader) {
            return Source.read(problems, lines.apply(key), text, reader);
        }
    }
}

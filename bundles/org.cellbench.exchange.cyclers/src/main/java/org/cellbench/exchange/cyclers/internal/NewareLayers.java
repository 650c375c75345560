package org.cellbench.exchange.cyclers.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellbench.exchange.Interludes;
import org.cellbench.text.table.Header;
import org.cellbench.text.table.Heading;
import org.cellbench.text.table.Table;

/** The rows of a layered export: a cycle's starts in the first cell, a step's in the second, a record's in the third. */
final class NewareLayers implements Interludes {
    private static final Pattern STEP_TYPE = Pattern.compile("(?i).*(rest|chg|pause|pulse|sim|ocv|搁置|充电|放电).*");

    /** The step's own cells, by their place in a step's row. */
    private final int numberColumn;

    private final int typeColumn;

    NewareLayers(Header records) {
        List<String> above = records.preamble();
        String stepHeader = above.isEmpty() ? "" : above.get(above.size() - 1);
        // The line has lost a leading tab with its other spaces, so its empty first cell is put back.
        List<Heading> headings = Stream.of(("," + stepHeader.replaceFirst("^[\"]*[,;]", "")).split("[,;\t]"))
                .map(Heading::of)
                .toList();
        Header steps = new Header(headings, List.of(), records.at());
        numberColumn = Math.max(1, steps.find("Step Index", "Step ID", "工步号"));
        typeColumn = steps.find("Step Type", "Step Name", "工步类型");
    }

    @Override
    public boolean takes(Table row, Place place) {
        if (!row.text(0).isEmpty()) {
            place.cycle((int) row.tryNumber(0));
            // A cycle's first step may follow on the same line.
            for (int column = typeColumn + 1; typeColumn != Header.NONE && column < row.size(); column++) {
                if (STEP_TYPE.matcher(row.text(column)).matches()) {
                    step(row, column - typeColumn, place);
                    break;
                }
            }
            return true;
        } else if (!row.text(1).isEmpty()) {
            step(row, 0, place);
            return true;
        }
        return false;
    }

    private void step(Table row, int shift, Place place) {
        place.step((int) row.tryNumber(numberColumn + shift), row.text(typeColumn + shift));
    }
}

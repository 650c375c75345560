package org.cellbench.report.internal.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellbench.report.internal.document.Block;
import org.cellbench.report.internal.document.Document;
import org.cellbench.report.internal.document.Ink;
import org.cellbench.report.internal.document.Mark;
import org.cellbench.report.internal.document.Mark.Anchor;

/** Sets a table across the page, a strip for each row. */
final class TableSetter {
    private static final Mark.Type HEAD = new Mark.Type(7.5, Ink.TEXT, true);
    private static final Mark.Type UNIT = new Mark.Type(7.5, Ink.MUTED, false);
    private static final double SIDE = 4;
    private static final double ABOVE = 1.4;
    private static final double LEADING = Strip.leading(HEAD);

    /** A longer entry goes on in another strip, so that no strip outgrows a page. */
    private static final int MOST_LINES = 20;

    /** So many rows stay together at each end. */
    private static final int TOGETHER = 3;

    private final Typeface face;
    private final Block.Table table;
    private final double[] widths;
    private final double gutter;

    TableSetter(Typeface face, Block.Table table) {
        this.face = face;
        this.table = table;
        double[] natural = IntStream.range(0, table.columns().size())
                .mapToDouble(this::natural)
                .toArray();
        widths = fitted(natural);
        gutter = Math.max(0, Document.WIDTH - Arrays.stream(widths).sum()) / widths.length;
    }

    private double natural(int index) {
        Block.Column column = table.columns().get(index);
        double head = Stream.of((column.title() + " " + column.unit()).split(" ", -1))
                .mapToDouble(word -> face.width(word, HEAD))
                .max()
                .orElse(0);
        double body = table.rows().stream()
                .mapToDouble(row -> face.width(row.get(index).text(), type(row.get(index))))
                .max()
                .orElse(0);
        return Math.max(head, body) + 2 * SIDE;
    }

    /** Where there is too little room, only the widest columns give way. */
    private static double[] fitted(double[] natural) {
        double room = Document.WIDTH;
        double[] rising = Arrays.stream(natural).sorted().toArray();
        for (int i = 0; i < rising.length; i++) {
            double share = room / (rising.length - i);
            if (rising[i] > share) {
                return Arrays.stream(natural)
                        .map(width -> Math.min(width, share))
                        .toArray();
            }
            room -= rising[i];
        }
        return natural;
    }

    private static Mark.Type type(Block.Entry entry) {
        return new Mark.Type(HEAD.size(), entry.ink(), entry.ink() != Ink.TEXT);
    }

    List<Strip> strips() {
        Strip head = head();
        List<Strip> rows =
                table.rows().stream().flatMap(row -> row(row).stream()).toList();
        List<Strip> strips = new ArrayList<>(List.of(head));
        for (int i = 0; i < rows.size(); i++) {
            int after = rows.size() - 1 - i;
            strips.add(rows.get(i).under(head).kept(after > 0 && Math.min(i + 1, after) < TOGETHER));
        }
        return strips;
    }

    private Strip head() {
        List<Mark> marks = new ArrayList<>();
        int most = 0;
        for (int i = 0; i < widths.length; i++) {
            Block.Column column = table.columns().get(i);
            List<String> title =
                    face.wrap(column.title(), HEAD, widths[i] - 2 * SIDE + (column.numeric() ? 0 : gutter));
            List<String> unit = column.unit().isEmpty() ? List.of() : List.of(column.unit());
            marks.addAll(entry(i, title, HEAD, 2 * ABOVE));
            marks.addAll(entry(i, unit, UNIT, 2 * ABOVE + title.size() * LEADING));
            most = Math.max(most, title.size() + unit.size());
        }
        double height = most * LEADING + 4 * ABOVE;
        marks.add(0, Mark.Area.box(0, 0, Document.WIDTH, height, Ink.PANEL));
        marks.add(Mark.Line.between(0, height, Document.WIDTH, height, Ink.RULE, 0.6));
        return new Strip(height, marks).kept(true);
    }

    private List<Strip> row(List<Block.Entry> row) {
        List<List<String>> wrapped = IntStream.range(0, widths.length)
                .mapToObj(i -> face.wrap(row.get(i).text(), type(row.get(i)), widths[i] - 2 * SIDE))
                .toList();
        int lines = wrapped.stream().mapToInt(List::size).max().orElse(0);
        List<Strip> strips = new ArrayList<>();
        for (int from = 0; from < lines; from += MOST_LINES) {
            List<Mark> marks = new ArrayList<>();
            for (int i = 0; i < widths.length; i++) {
                marks.addAll(entry(
                        i, wrapped.get(i).stream().skip(from).limit(MOST_LINES).toList(), type(row.get(i)), ABOVE));
            }
            double height = Math.min(MOST_LINES, lines - from) * LEADING + 2 * ABOVE;
            marks.add(Mark.Line.between(0, height, Document.WIDTH, height, Ink.GRID, 0.5));
            strips.add(new Strip(height, marks));
        }
        return strips;
    }

    private List<Mark> entry(int column, List<String> lines, Mark.Type type, double top) {
        double left = Arrays.stream(widths, 0, column).sum() + column * gutter;
        if (table.columns().get(column).numeric()) {
            return Strip.lines(lines, type, left + widths[column] - SIDE, top, Anchor.END);
        }
        return Strip.lines(lines, type, left + SIDE, top, Anchor.START);
    }
}

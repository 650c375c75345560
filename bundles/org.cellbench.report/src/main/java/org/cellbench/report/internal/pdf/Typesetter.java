package org.cellbench.report.internal.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellbench.report.internal.document.Block;
import org.cellbench.report.internal.document.Document;
import org.cellbench.report.internal.document.Ink;
import org.cellbench.report.internal.document.Mark;
import org.cellbench.report.internal.document.Mark.Anchor;

/** Turns blocks into strips. */
record Typesetter(Typeface face) implements Block.Visitor<List<Strip>> {
    private static final double WIDTH = Document.WIDTH;
    private static final Mark.Type TITLE = new Mark.Type(23, Ink.ACCENT, true);
    private static final Mark.Type SUBJECT = new Mark.Type(12, Ink.MUTED, false);
    private static final List<Mark.Type> HEADINGS = List.of(
            new Mark.Type(14, Ink.ACCENT, true), new Mark.Type(11, Ink.ACCENT, true), new Mark.Type(9, Ink.TEXT, true));
    private static final Mark.Type BODY = new Mark.Type(9, Ink.TEXT, false);
    private static final Mark.Type NAME = new Mark.Type(9, Ink.MUTED, false);
    private static final Mark.Type STRONG = new Mark.Type(8.5, Ink.TEXT, true);
    private static final Mark.Type SMALL = new Mark.Type(7.5, Ink.MUTED, false);
    private static final double NAMES_WIDTH = 110;
    private static final double INSET = 12;
    private static final double AFTER = 7;
    private static final List<Double> BLANK_EDGES = List.of(80.0, 235.0, 330.0, WIDTH + INSET);

    List<Strip> title(Document document) {
        List<Strip> strips = new ArrayList<>(text(document.title(), TITLE, 0));
        strips.addAll(text(document.subject(), SUBJECT, 0));
        strips.add(new Strip(10, List.of(Mark.Area.box(0, 7, WIDTH, 2, Ink.ACCENT))));
        strips.add(Strip.gap(AFTER));
        return strips;
    }

    /** A strip for each line. */
    private List<Strip> text(String text, Mark.Type type, double left) {
        List<String> lines = face.wrap(text, type, WIDTH - left);
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new Strip(
                                Strip.leading(type), Strip.lines(List.of(lines.get(i)), type, left, 0, Anchor.START))
                        .kept(i + 1 < lines.size() && (i == 0 || i + 2 == lines.size())))
                .toList();
    }

    private static List<Strip> spaced(List<Strip> strips) {
        return Stream.concat(strips.stream(), Stream.of(Strip.gap(AFTER))).toList();
    }

    @Override
    public List<Strip> heading(Block.Heading heading) {
        Mark.Type type = HEADINGS.get(heading.level() - 1);
        List<Mark> marks =
                new ArrayList<>(Strip.lines(List.of(face.cut(heading.text(), type, WIDTH)), type, 0, 0, Anchor.START));
        double height = Strip.leading(type) + 3;
        if (heading.level() == 1) {
            marks.add(Mark.Line.between(0, height, WIDTH, height, Ink.RULE, 0.6));
            height += AFTER;
        }
        return List.of(
                Strip.gap(1.5 * type.size() - 10).kept(true),
                new Strip(height, marks, true, Optional.empty(), Optional.of(heading)));
    }

    @Override
    public List<Strip> paragraph(Block.Paragraph paragraph) {
        return spaced(text(paragraph.text(), paragraph.aside() ? SMALL : BODY, 0));
    }

    @Override
    public List<Strip> banner(Block.Banner banner) {
        Mark.Type word = new Mark.Type(19, banner.ink(), true);
        List<String> lines = face.wrap(banner.text(), BODY, WIDTH - 3 * INSET);
        double top = AFTER + Strip.leading(word);
        double height = top + lines.size() * Strip.leading(BODY) + 10;
        List<Mark> marks = new ArrayList<>(List.of(
                Mark.Area.box(0, 0, WIDTH, height, banner.ink().tint()), Mark.Area.box(0, 0, 4, height, banner.ink())));
        marks.addAll(Strip.lines(List.of(banner.word()), word, 4 + INSET, AFTER, Anchor.START));
        marks.addAll(Strip.lines(lines, BODY, 4 + INSET, top, Anchor.START));
        return spaced(List.of(new Strip(height, marks)));
    }

    @Override
    public List<Strip> facts(Block.Facts facts) {
        List<Strip> strips = new ArrayList<>();
        facts.values().forEach((name, value) -> {
            // Having no height, the name shares the first line of its value.
            List<String> label = List.of(face.cut(name, NAME, NAMES_WIDTH - 6));
            strips.add(new Strip(0, Strip.lines(label, NAME, 0, 0, Anchor.START)).kept(true));
            strips.addAll(text(value, BODY, NAMES_WIDTH));
            strips.add(Strip.gap(1.5));
        });
        return spaced(strips);
    }

    @Override
    public List<Strip> outline(Block.Outline outline) {
        List<Strip> strips = new ArrayList<>(List.of(shaded(Strip.gap(6)).kept(true)));
        for (String line : outline.lines()) {
            double left = INSET + 14 * Block.Outline.level(line);
            for (String part : face.wrap(line, BODY, WIDTH - INSET - left)) {
                strips.add(shaded(
                        new Strip(Strip.leading(BODY) + 1, Strip.lines(List.of(part), BODY, left, 0, Anchor.START))));
            }
        }
        strips.add(strips.remove(strips.size() - 1).kept(true));
        strips.add(shaded(Strip.gap(5)));
        return spaced(strips);
    }

    /** The shades overlap a little, or viewers would show seams. */
    private static Strip shaded(Strip strip) {
        Mark shade = Mark.Area.box(0, 0, WIDTH, strip.height() + 0.7, Ink.PANEL);
        return new Strip(
                strip.height(),
                Stream.concat(Stream.of(shade), strip.marks().stream()).toList());
    }

    @Override
    public List<Strip> table(Block.Table table) {
        return spaced(new TableSetter(face, table).strips());
    }

    @Override
    public List<Strip> figures(Block.Figures figures) {
        List<Mark> marks = new ArrayList<>();
        double left = 0;
        double top = 3 + Strip.leading(STRONG);
        double height = 0;
        for (Block.Figure figure : figures.row()) {
            List<String> caption = face.wrap(figure.caption(), SMALL, figure.width());
            marks.addAll(Strip.lines(
                    List.of(face.cut(figure.title(), STRONG, figure.width())), STRONG, left, 2, Anchor.START));
            for (Mark mark : figure.marks()) {
                marks.add(moved(mark, left, top));
            }
            marks.addAll(Strip.lines(caption, SMALL, left, top + figure.height() + 2, Anchor.START));
            height = Math.max(height, top + figure.height() + 2 + caption.size() * Strip.leading(SMALL));
            left += figure.width() + Block.Figures.GAP;
        }
        return spaced(List.of(new Strip(height, marks)));
    }

    private static Mark moved(Mark mark, double right, double down) {
        UnaryOperator<Mark.At> move = at -> new Mark.At(at.x() + right, at.y() + down);
        if (mark instanceof Mark.Line line) {
            return new Mark.Line(line.path().stream().map(move).toList(), line.ink(), line.width(), line.dashed());
        } else if (mark instanceof Mark.Area area) {
            return new Mark.Area(area.path().stream().map(move).toList(), area.ink());
        } else if (mark instanceof Mark.Dots dots) {
            return new Mark.Dots(dots.places().stream().map(move).toList(), dots.ink(), dots.diameter());
        }
        Mark.Label label = (Mark.Label) mark;
        return new Mark.Label(move.apply(label.at()), label.text(), label.type(), label.anchor());
    }

    @Override
    public List<Strip> signatures(Block.Signatures signatures) {
        List<Mark> marks = new ArrayList<>();
        double level = -10;
        for (String role : signatures.roles()) {
            level += 44;
            marks.add(new Mark.Label(0, level - 1, role, STRONG, Anchor.START));
            for (int i = 0; i < Block.Signatures.BLANKS.size(); i++) {
                double left = BLANK_EDGES.get(i);
                marks.add(Mark.Line.between(left, level, BLANK_EDGES.get(i + 1) - INSET, level, Ink.TEXT, 0.5));
                marks.add(new Mark.Label(left, level + 9, Block.Signatures.BLANKS.get(i), SMALL, Anchor.START));
            }
        }
        return List.of(new Strip(level + INSET, marks));
    }
}

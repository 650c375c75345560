package org.cellbench.report.internal.html;

import java.util.List;
import java.util.Locale;
import org.cellbench.report.internal.document.Block.Figure;
import org.cellbench.report.internal.document.Mark;
import org.cellbench.report.internal.document.Mark.At;

/** Draws a figure in whole tenths of a point, which keeps the file small. */
final class Svg {
    private Svg() {}

    static String of(Figure figure) {
        return Markup.element(
                "svg viewBox=\"0 0 " + tenths(figure.width()) + " " + tenths(figure.height())
                        + "\" role=\"img\" aria-label=\"" + Markup.text(figure.title()) + "\"",
                Markup.each(figure.marks(), Svg::of));
    }

    private static String of(Mark mark) {
        if (mark instanceof Mark.Line line) {
            return stroke(path(line.path(), "l", ""), Markup.colour(line.ink()), line.width(), line.dashed());
        } else if (mark instanceof Mark.Dots dots) {
            return stroke(path(dots.places(), "m", "h0"), Markup.colour(dots.ink()), dots.diameter(), false);
        } else if (mark instanceof Mark.Area area) {
            return "<path d=\"" + path(area.path(), "l", "") + "z\" fill=\"" + Markup.colour(area.ink()) + "\"/>";
        }
        Mark.Label label = (Mark.Label) mark;
        return Markup.element(
                "text x=\"" + tenths(label.at().x()) + "\" y=\""
                        + tenths(label.at().y()) + "\" font-size=\""
                        + tenths(label.type().size()) + "\" fill=\""
                        + Markup.colour(label.type().ink())
                        + "\" text-anchor=\"" + label.anchor().name().toLowerCase(Locale.ROOT) + "\"",
                Markup.text(label.text()));
    }

    private static String stroke(String path, String colour, double width, boolean dashed) {
        return "<path d=\"" + path + "\" stroke=\"" + colour + "\" stroke-width=\"" + tenths(width)
                + (dashed ? "\" stroke-dasharray=\"30 25\"/>" : "\"/>");
    }

    private static String path(List<At> places, String move, String atEach) {
        StringBuilder path = new StringBuilder();
        long x = 0;
        long y = 0;
        for (At place : places) {
            path.append(path.isEmpty() ? "M" : move)
                    .append(tenths(place.x()) - x)
                    .append(' ')
                    .append(tenths(place.y()) - y)
                    .append(atEach);
            x = tenths(place.x());
            y = tenths(place.y());
        }
        return path.toString();
    }

    private static long tenths(double points) {
        return Math.round(10 * points);
    }
}

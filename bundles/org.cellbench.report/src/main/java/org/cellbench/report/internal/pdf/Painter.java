package org.cellbench.report.internal.pdf;

import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.cellbench.report.internal.document.Ink;
import org.cellbench.report.internal.document.Mark;

/** Draws marks on one page, whose own y runs upwards. */
final class Painter {
    private static final int ROUND = 1;

    private final PDPageContentStream page;
    private final Typeface face;
    private double left;
    private double top;

    Painter(PDPageContentStream page, Typeface face) throws IOException {
        this.page = page;
        this.face = face;
        page.setLineCapStyle(ROUND);
        page.setLineJoinStyle(ROUND);
    }

    /** The marks' origin is at this place of the page. */
    void paint(List<Mark> marks, double originX, double originY) throws IOException {
        left = originX;
        top = originY;
        for (Mark mark : marks) {
            if (mark instanceof Mark.Line line) {
                pen(line.ink(), line.width(), line.dashed());
                trace(line.path());
                page.stroke();
            } else if (mark instanceof Mark.Area area) {
                fillWith(area.ink());
                trace(area.path());
                page.fill();
            } else if (mark instanceof Mark.Dots dots) {
                dots(dots);
            } else if (mark instanceof Mark.Label label && !label.text().isEmpty()) {
                label(label);
            }
        }
    }

    /** Each is a stroke too short to be more than its round ends. */
    private void dots(Mark.Dots dots) throws IOException {
        pen(dots.ink(), dots.diameter(), false);
        for (Mark.At place : dots.places()) {
            trace(List.of(place, new Mark.At(place.x() + 0.03, place.y())));
        }
        page.stroke();
    }

    private void label(Mark.Label label) throws IOException {
        Mark.Type type = label.type();
        double before = switch (label.anchor()) {
            case START -> 0;
            case MIDDLE -> face.width(label.text(), type) / 2;
            case END -> face.width(label.text(), type);
        };
        double boldness = type.bold() ? Typeface.BOLDNESS * type.size() : 0;
        fillWith(type.ink());
        if (type.bold()) {
            pen(type.ink(), boldness, false);
        }
        page.beginText();
        page.setFont(face.font(), (float) type.size());
        page.setRenderingMode(type.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        page.setCharacterSpacing((float) boldness);
        page.newLineAtOffset(
                rounded(left + label.at().x() - before),
                rounded(top - label.at().y()));
        page.showText(face.printable(label.text()));
        page.endText();
    }

    private void trace(List<Mark.At> path) throws IOException {
        page.moveTo(rounded(left + path.get(0).x()), rounded(top - path.get(0).y()));
        for (Mark.At place : path.subList(1, path.size())) {
            page.lineTo(rounded(left + place.x()), rounded(top - place.y()));
        }
    }

    /** To a value that a float holds exactly and that is short in decimals. */
    private static float rounded(double points) {
        return (float) (Math.rint(points * 32) / 32);
    }

    private void pen(Ink ink, double width, boolean dashed) throws IOException {
        page.setStrokingColor(share(ink, 16), share(ink, 8), share(ink, 0));
        page.setLineWidth((float) width);
        page.setLineDashPattern(dashed ? new float[] {3, 2.5f} : new float[0], 0);
    }

    private void fillWith(Ink ink) throws IOException {
        page.setNonStrokingColor(share(ink, 16), share(ink, 8), share(ink, 0));
    }

    private static float share(Ink ink, int shift) {
        return ((ink.rgb() >> shift) & 0xff) / 255f;
    }
}

package org.cellbench.report.internal.document;

import java.util.List;

/** Something drawn. Lengths are in points, from the top left. */
public sealed interface Mark {
    /** A place. */
    record At(double x, double y) {}

    /** Straight strokes from place to place. */
    record Line(List<At> path, Ink ink, double width, boolean dashed) implements Mark {
        public static Line between(double x1, double y1, double x2, double y2, Ink ink, double width) {
            return new Line(List.of(new At(x1, y1), new At(x2, y2)), ink, width, false);
        }
    }

    /** A filled polygon. */
    record Area(List<At> path, Ink ink) implements Mark {
        public static Area box(double x, double y, double width, double height, Ink ink) {
            return new Area(
                    List.of(new At(x, y), new At(x + width, y), new At(x + width, y + height), new At(x, y + height)),
                    ink);
        }
    }

    /** Round dots. */
    record Dots(List<At> places, Ink ink, double diameter) implements Mark {}

    /** Which part of a label lies at its place. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** How text is set. */
    record Type(double size, Ink ink, boolean bold) {}

    /** One line of text, placed by its baseline. */
    record Label(At at, String text, Type type, Anchor anchor) implements Mark {
        public Label(double x, double y, String text, Type type, Anchor anchor) {
            this(new At(x, y), text, type, anchor);
        }
    }
}

package org.cellbench.report.internal.document;

import java.util.List;
import java.util.Map;

/** One piece of a report. All text in it is plain: the writers see to it that it stays so. */
public sealed interface Block {
    /** The block's kind chooses the method, so that a writer cannot leave one out. */
    <T> T accept(Visitor<T> visitor);

    /** Turns blocks into something else. */
    interface Visitor<T> {
        T heading(Heading heading);

        T paragraph(Paragraph paragraph);

        T banner(Banner banner);

        T facts(Facts facts);

        T outline(Outline outline);

        T table(Table table);

        T figures(Figures figures);

        T signatures(Signatures signatures);
    }

    /** Level 1 is the highest. */
    record Heading(int level, String text, boolean newPage) implements Block {
        public Heading(int level, String text) {
            this(level, text, false);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.heading(this);
        }
    }

    /** An aside is in small print. */
    record Paragraph(String text, boolean aside) implements Block {
        public static Paragraph of(String text) {
            return new Paragraph(text, false);
        }

        public static Paragraph note(String text) {
            return new Paragraph(text, true);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.paragraph(this);
        }
    }

    /** A word that must not be missed, and its reason. */
    record Banner(String word, String text, Ink ink) implements Block {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.banner(this);
        }
    }

    /** Named values, in order. */
    record Facts(Map<String, String> values) implements Block {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.facts(this);
        }
    }

    /** Lines that are indented by two spaces a level. */
    record Outline(List<String> lines) implements Block {
        public static int level(String line) {
            return Math.min(10, (line.length() - line.stripLeading().length()) / 2);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.outline(this);
        }
    }

    /** A column's head. Numbers are set to the right. */
    record Column(String title, String unit, boolean numeric) {}

    /** What stands in one place of a table. Any ink but that of plain text is set in bold. */
    record Entry(String text, Ink ink) {}

    /** Each row has an entry for each column. */
    record Table(List<Column> columns, List<List<Entry>> rows) implements Block {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.table(this);
        }
    }

    /** A plot. Its caption says how to read it. */
    record Figure(String title, String caption, double width, double height, List<Mark> marks) {}

    /** Plots side by side. */
    record Figures(List<Figure> row) implements Block {
        public static final double GAP = 19;

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.figures(this);
        }
    }

    /** Blank lines for each role. */
    record Signatures(List<String> roles) implements Block {
        public static final List<String> BLANKS = List.of("Name", "Date", "Signature");

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.signatures(this);
        }
    }
}

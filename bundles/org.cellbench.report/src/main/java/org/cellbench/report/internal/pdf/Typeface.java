package org.cellbench.report.internal.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.cellbench.report.internal.document.Mark;

/** Liberation Sans, which comes with PDFBox and covers Latin, Greek and Cyrillic. The letters used are embedded. */
final class Typeface {
    private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    /** There is no bold cut, so bold letters are outlined and spaced out by this share of their size. */
    static final double BOLDNESS = 0.03;

    private final TrueTypeFont outlines;
    private final CmapLookup glyphs;
    private final PDType0Font font;

    Typeface(PDDocument pdf) throws IOException {
        try (InputStream file = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FILE))) {
            outlines = new TTFParser().parse(new RandomAccessReadBuffer(file));
        }
        // Ligatures would hide words from a search.
        outlines.setEnableGsub(false);
        pdf.registerTrueTypeFontForClosing(outlines);
        glyphs = outlines.getUnicodeCmapLookup();
        font = PDType0Font.load(pdf, outlines, true);
    }

    PDType0Font font() {
        return font;
    }

    /** A character that the font lacks is spelled as its code, so that different names stay different. */
    String printable(String text) {
        StringBuilder printable = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(character -> {
            if (Character.isISOControl(character) || Character.isSpaceChar(character)) {
                printable.append(' ');
            } else if (glyphs.getGlyphId(character) == 0 || Character.getType(character) == Character.FORMAT) {
                printable.append(String.format(Locale.ROOT, "[U+%04X]", character));
            } else {
                printable.appendCodePoint(character);
            }
        });
        return printable.toString();
    }

    double width(String text, Mark.Type type) {
        return printable(text)
                .codePoints()
                .mapToDouble(character -> advance(character, type))
                .sum();
    }

    private double advance(int character, Mark.Type type) {
        try {
            double share = (double) outlines.getAdvanceWidth(glyphs.getGlyphId(character)) / outlines.getUnitsPerEm();
            return type.size() * (share + (type.bold() ? BOLDNESS : 0));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One line at least. Lines break at spaces, and within a word that is too long for one. */
    List<String> wrap(String text, Mark.Type type, double width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\\R", -1)) {
            String rest = printable(paragraph).strip();
            do {
                int end = fitting(rest, type, width);
                int space = end < rest.length() ? rest.lastIndexOf(' ', end) : -1;
                lines.add(rest.substring(0, space > 0 ? space : end));
                rest = rest.substring(space > 0 ? space : end).stripLeading();
            } while (!rest.isEmpty());
        }
        return lines;
    }

    /** One line, which ends in an ellipsis if the text is longer. */
    String cut(String text, Mark.Type type, double width) {
        String whole = printable(text);
        return fitting(whole, type, width) == whole.length()
                ? whole
                : whole.substring(0, fitting(whole, type, width - type.size())) + "…";
    }

    private int fitting(String printable, Mark.Type type, double width) {
        double used = 0;
        for (int end = 0; end < printable.length(); end = printable.offsetByCodePoints(end, 1)) {
            used += advance(printable.codePointAt(end), type);
            if (used > width + 0.01 && end > 0) {
                return end;
            }
        }
        return printable.length();
    }
}

package org.cellbench.report.internal.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.cellbench.report.internal.document.Block;
import org.cellbench.report.internal.document.Document;
import org.cellbench.report.internal.document.Ink;
import org.cellbench.report.internal.document.Mark;
import org.cellbench.report.internal.document.Mark.Anchor;

/** Writes the pages, with their running heads, numbers and bookmarks. */
public final class PdfWriter {
    private static final PDRectangle PAPER = PDRectangle.A4;
    private static final double LEFT = (PAPER.getWidth() - Document.WIDTH) / 2;
    private static final double TOP = 62;
    private static final double BOTTOM = 56;
    private static final Mark.Type MARGINAL = new Mark.Type(7.5, Ink.MUTED, false);
    private static final Mark.Type STAMP = new Mark.Type(7.5, Ink.CAUTION, true);

    private final Document document;
    private final PDDocument pdf;
    private final Typeface face;
    private final PDDocumentOutline bookmarks = new PDDocumentOutline();
    private PDOutlineNode chapter = bookmarks;

    private PdfWriter(Document document, PDDocument pdf) throws IOException {
        this.document = document;
        this.pdf = pdf;
        face = new Typeface(pdf);
    }

    public static void write(Document document, OutputStream out) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            new PdfWriter(document, pdf).fill();
            pdf.save(out);
        }
    }

    private void fill() throws IOException {
        Typesetter typesetter = new Typesetter(face);
        List<Strip> strips = new ArrayList<>(typesetter.title(document));
        document.blocks().forEach(block -> strips.addAll(block.accept(typesetter)));
        List<List<Strip>> pages = Pages.of(strips, PAPER.getHeight() - TOP - BOTTOM);
        for (int i = 0; i < pages.size(); i++) {
            addPage(pages.get(i), margins(i + 1, pages.size()));
        }
        pdf.getDocumentInformation().setTitle(document.title() + ": " + document.subject());
        pdf.getDocumentInformation().setCreator("Cellbench");
        pdf.getDocumentCatalog().setLanguage("en");
        pdf.getDocumentCatalog().setDocumentOutline(bookmarks);
    }

    private void addPage(List<Strip> strips, List<Mark> margins) throws IOException {
        PDPage page = new PDPage(PAPER);
        pdf.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(pdf, page)) {
            Painter painter = new Painter(content, face);
            painter.paint(margins, LEFT, PAPER.getHeight());
            double level = PAPER.getHeight() - TOP;
            for (Strip strip : strips) {
                painter.paint(strip.marks(), LEFT, level);
                strip.heading().filter(heading -> heading.level() <= 2).ifPresent(heading -> bookmark(heading, page));
                level -= strip.height();
            }
        }
    }

    private void bookmark(Block.Heading heading, PDPage page) {
        PDOutlineItem item = new PDOutlineItem();
        item.setTitle(heading.text());
        item.setDestination(page);
        if (heading.level() == 1) {
            bookmarks.addLast(item);
            chapter = item;
        } else {
            chapter.addLast(item);
        }
    }

    private List<Mark> margins(int number, int count) {
        double width = Document.WIDTH;
        double foot = PAPER.getHeight() - 42;
        double stamp = face.width(document.stamp(), STAMP);
        List<Mark> marks = new ArrayList<>();
        if (stamp > 0) {
            marks.add(Mark.Area.box(width - stamp - 12, 28, stamp + 12, 14, Ink.CAUTION_TINT));
            marks.add(new Mark.Label(width - 6, 37.7, document.stamp(), STAMP, Anchor.END));
        }
        if (number > 1) {
            String head = face.cut(document.title() + "  ·  " + document.subject(), MARGINAL, width - stamp - 24);
            marks.add(new Mark.Label(0, 37.7, head, MARGINAL, Anchor.START));
            marks.add(Mark.Line.between(0, 46, width, 46, Ink.GRID, 0.5));
        }
        marks.add(Mark.Line.between(0, foot, width, foot, Ink.GRID, 0.5));
        marks.add(new Mark.Label(0, foot + 12, document.imprint(), MARGINAL, Anchor.START));
        marks.add(new Mark.Label(width, foot + 12, "Page " + number + " of " + count, MARGINAL, Anchor.END));
        return marks;
    }
}

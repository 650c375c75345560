package org.cellbench.report.internal.html;

import static org.cellbench.report.internal.html.Markup.each;
import static org.cellbench.report.internal.html.Markup.element;
import static org.cellbench.report.internal.html.Markup.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cellbench.report.internal.document.Block;
import org.cellbench.report.internal.document.Document;
import org.cellbench.report.internal.document.Ink;

/** Writes a page that has no script and fetches nothing. */
public final class HtmlWriter implements Block.Visitor<String> {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            """;

    private final List<String> contents = new ArrayList<>();

    private HtmlWriter() {}

    public static void write(Document document, OutputStream out) throws IOException {
        HtmlWriter blocks = new HtmlWriter();
        Writer page = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        page.write(HEAD + element("title", text(document.title() + ": " + document.subject())));
        page.write(element("style", style(document)) + "</head>\n<body>");
        if (!document.stamp().isEmpty()) {
            page.write(element("div class=\"stamp\"", text(document.stamp())));
        }
        page.write("<main>"
                + element("header", element("h1", text(document.title())) + element("p", text(document.subject()))));
        for (Block block : document.blocks()) {
            page.write("\n" + block.accept(blocks));
        }
        page.write(element("footer", text(document.imprint())) + "</main>\n");
        page.write(element("nav aria-label=\"Contents\"", String.join("", blocks.contents)) + "</body></html>\n");
        page.flush();
    }

    private static String style(Document document) throws IOException {
        String inks = each(List.of(Ink.values()), ink -> "--" + name(ink) + ":" + Markup.colour(ink) + ";");
        // A browser prints this in the margin of each page. The stamp is never a user's text.
        String stamp = "@page{@top-center{content:\"" + document.stamp() + "\";font:bold 8pt sans-serif}}\n";
        try (InputStream sheet = Objects.requireNonNull(HtmlWriter.class.getResourceAsStream("report.css"))) {
            return ":root{" + inks + "}\n" + stamp + new String(sheet.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static String name(Ink ink) {
        return ink.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String heading(Block.Heading heading) {
        String tag = "h" + (heading.level() + 1) + (heading.newPage() ? " class=\"page\"" : "");
        if (heading.level() > 2) {
            return element(tag, text(heading.text()));
        }
        String id = "s" + contents.size();
        contents.add(element("a href=\"#" + id + "\" class=\"level" + heading.level() + "\"", text(heading.text())));
        return element(tag + " id=\"" + id + "\"", text(heading.text()));
    }

    @Override
    public String paragraph(Block.Paragraph paragraph) {
        return element(paragraph.aside() ? "p class=\"aside\"" : "p", text(paragraph.text()));
    }

    @Override
    public String banner(Block.Banner banner) {
        return element(
                "div class=\"banner\" style=\"color:var(--" + name(banner.ink()) + ");background:var(--"
                        + name(banner.ink().tint()) + ")\"",
                element("strong", text(banner.word())) + element("p", text(banner.text())));
    }

    @Override
    public String facts(Block.Facts facts) {
        return element(
                "dl",
                each(
                        facts.values().entrySet(),
                        fact -> element("dt", text(fact.getKey())) + element("dd", text(fact.getValue()))));
    }

    @Override
    public String outline(Block.Outline outline) {
        return element(
                "div class=\"outline\"",
                each(
                        outline.lines(),
                        line -> element(
                                "p style=\"margin-left:" + 1.5 * Block.Outline.level(line) + "em\"",
                                text(line.strip()))));
    }

    @Override
    public String table(Block.Table table) {
        String head = each(
                table.columns(),
                column -> element(
                        column.numeric() ? "th class=\"n\"" : "th",
                        text(column.title())
                                + (column.unit().isEmpty() ? "" : " " + element("small", text(column.unit())))));
        String body = each(table.rows(), row -> "\n" + element("tr", cells(table.columns(), row)));
        return element(
                "div class=\"table\"",
                element("table", element("thead", element("tr", head)) + element("tbody", body)));
    }

    private static String cells(List<Block.Column> columns, List<Block.Entry> row) {
        StringBuilder cells = new StringBuilder();
        for (int i = 0; i < row.size(); i++) {
            Block.Entry entry = row.get(i);
            String plain = columns.get(i).numeric() ? "td class=\"n\"" : "td";
            cells.append(element(
                    entry.ink() == Ink.TEXT
                            ? plain
                            : "td class=\"marked\" style=\"color:var(--" + name(entry.ink()) + ")\"",
                    text(entry.text())));
        }
        return cells.toString();
    }

    @Override
    public String figures(Block.Figures figures) {
        return element(
                "div class=\"figures\"",
                each(
                        figures.row(),
                        figure -> element(
                                "figure",
                                element("strong", text(figure.title()))
                                        + Svg.of(figure)
                                        + element("figcaption", text(figure.caption())))));
    }

    @Override
    public String signatures(Block.Signatures signatures) {
        String blanks = each(Block.Signatures.BLANKS, blank -> element("span", blank));
        return each(
                signatures.roles(), role -> element("div class=\"signature\"", element("strong", text(role)) + blanks));
    }
}

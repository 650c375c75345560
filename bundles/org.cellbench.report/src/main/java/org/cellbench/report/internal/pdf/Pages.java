package org.cellbench.report.internal.pdf;

import java.util.ArrayList;
import java.util.List;
import org.cellbench.report.internal.document.Block.Heading;

/** Deals strips out to pages. */
final class Pages {
    private final double height;
    private final List<List<Strip>> pages = new ArrayList<>();
    private List<Strip> page = new ArrayList<>();
    private double used;

    private Pages(double height) {
        this.height = height;
    }

    static List<List<Strip>> of(List<Strip> all, double height) {
        List<Strip> strips = withEndingKept(all, height / 4);
        Pages pages = new Pages(height);
        int start = 0;
        for (int end = 1; end <= strips.size(); end++) {
            if (end == strips.size() || !strips.get(end - 1).keepWithNext()) {
                pages.addTogether(strips.subList(start, end));
                start = end;
            }
        }
        pages.turn();
        return pages.pages;
    }

    /** So that the signatures never stand on a page of their own, which could be put under any report. */
    private static List<Strip> withEndingKept(List<Strip> all, double least) {
        List<Strip> strips = new ArrayList<>(all);
        double kept = 0;
        for (int i = strips.size() - 1; i >= 0 && kept < least; i--) {
            strips.set(i, strips.get(i).kept(true));
            kept += strips.get(i).height();
        }
        return strips;
    }

    private void addTogether(List<Strip> strips) {
        boolean newPage =
                strips.stream().flatMap(strip -> strip.heading().stream()).anyMatch(Heading::newPage);
        if (newPage || used + strips.stream().mapToDouble(Strip::height).sum() > height) {
            turn();
        }
        for (Strip strip : strips) {
            if (used + strip.height() > height) {
                turn();
            }
            if (page.isEmpty()) {
                strip.head().ifPresent(this::add);
            }
            if (!page.isEmpty() || !strip.isGap()) {
                add(strip);
            }
        }
    }

    private void add(Strip strip) {
        page.add(strip);
        used += strip.height();
    }

    private void turn() {
        if (!page.isEmpty()) {
            pages.add(page);
            page = new ArrayList<>();
            used = 0;
        }
    }
}

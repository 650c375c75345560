package org.cellbench.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cellbench.analysis.Recording;
import org.cellbench.core.run.RunHeader;
import org.cellbench.report.Reports;
import org.osgi.service.component.annotations.Component;

/** Pages that need no script and fetch nothing, so they can be mailed and archived. */
@Component
public final class HtmlReports implements Reports {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>Cellbench: curves and fade</title>
            <style>
            body { margin: 0 auto; max-width: 1120px; padding: 32px 20px; background: #f4f6f8; color: #1c2733;
              font: 15px/1.45 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; }
            h1 { margin: 0; font-size: 26px; }
            h2 { margin: 0; font-size: 19px; overflow-wrap: anywhere; }
            .note, small, footer { color: #5b6875; }
            .note { margin: 2px 0 14px; }
            footer { font-size: 13px; }
            section { margin: 22px 0; padding: 22px 24px 12px; background: #fff; border: 1px solid #dde3e9;
              border-radius: 10px; break-inside: avoid; }
            .scroll { overflow-x: auto; }
            table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
            th { color: #5b6875; font-size: 12px; font-weight: 600; }
            th, td { padding: 6px 8px; border-bottom: 1px solid #e8ecf0; text-align: right; white-space: nowrap; }
            tr > :nth-child(-n+2), tr > :last-child { text-align: left; }
            td i { display: inline-block; width: 10px; height: 10px; margin-right: 8px; border-radius: 50%; }
            .faulted { color: #b3261e; font-weight: 600; }
            .plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(400px, 100%), 1fr));
              gap: 8px 24px; margin-top: 20px; }
            figure { margin: 0; }
            figcaption { font-size: 14px; font-weight: 600; }
            svg { width: 100%; }
            svg text { fill: #5b6875; font-size: 11.5px; }
            svg path { fill: none; stroke-linecap: round; stroke-linejoin: round; }
            .grid { stroke: #e8ecf0; }
            .tick { stroke: #aab4be; }
            .line { stroke-width: 1.4; }
            .marks { stroke-width: 5; }
            @media print { body { background: none; } }
            </style>
            </head>
            <body>
            <h1>Curves and fade</h1>
            """;
    private static final String FOOT = """
            <footer>Capacity is each complete cycle's discharge, without check-ups. Retention is the last cycle's over the
            first's. The efficiency and the end of charge are the last cycle's. Written by Cellbench.</footer>
            </body>
            </html>
            """;

    @Override
    public String overview(List<Recording> runs) {
        Map<List<Object>, List<Recording>> byPlan = new LinkedHashMap<>();
        for (Recording run : runs) {
            RunHeader header = run.header();
            byPlan.computeIfAbsent(
                            List.of(header.planName(), header.cell(), header.simulated()), plan -> new ArrayList<>())
                    .add(run);
        }
        long samples = runs.stream().mapToLong(Recording::samples).sum();
        StringBuilder page = new StringBuilder(HEAD)
                .append(String.format(
                        Locale.ROOT,
                        "<p class=\"note\">%d %s, %,d recorded samples</p>\n",
                        runs.size(),
                        runs.size() == 1 ? "run" : "runs",
                        samples));
        byPlan.values().forEach(group -> page.append(new PlanSection(group).html()));
        return page.append(FOOT).toString();
    }
}

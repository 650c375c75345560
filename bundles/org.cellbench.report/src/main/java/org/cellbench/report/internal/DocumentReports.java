package org.cellbench.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.cellbench.analysis.lot.Names;
import org.cellbench.report.Exhibit;
import org.cellbench.report.Report;
import org.cellbench.report.Reports;
import org.cellbench.report.Verdict;
import org.cellbench.report.internal.content.Author;
import org.cellbench.report.internal.content.Tested;
import org.cellbench.report.internal.document.Document;
import org.cellbench.report.internal.html.HtmlWriter;
import org.cellbench.report.internal.pdf.PdfWriter;
import org.osgi.service.component.annotations.Component;

/** Makes both kinds of file from one document. */
@Component
public final class DocumentReports implements Reports {
    @Override
    public Report begin(Brief brief) {
        return new Draft(brief);
    }

    private static final class Draft implements Report {
        private final Brief brief;
        private final Names names = new Names();
        private final List<Tested> cells = new ArrayList<>();

        Draft(Brief brief) {
            this.brief = brief;
        }

        @Override
        public void add(Exhibit exhibit) {
            cells.add(Tested.of(names.of(exhibit.recording()), exhibit, brief));
        }

        @Override
        public Verdict verdict() {
            return Verdict.worst(cells.stream().map(Tested::verdict));
        }

        @Override
        public void write(Format format, OutputStream out) throws IOException {
            Document document = new Author(brief, cells).document();
            if (format == Format.PDF) {
                PdfWriter.write(document, out);
            } else {
                HtmlWriter.write(document, out);
            }
        }
    }
}

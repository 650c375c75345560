package org.cellbench.exchange.xlsx.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Location;
import org.cellbench.exchange.TableFormat;
import org.cellbench.text.table.Rows;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.osgi.service.component.annotations.Component;

/** Lets the importers read a workbook as they read text. */
@Component(property = "magic=504b0304")
public final class XlsxFormat implements TableFormat {
    /** Sheets are streamed, but the texts that they share are held in memory. */
    private static final long LARGEST_PART_BYTES = 96 << 20;

    @Override
    public Rows open(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.stream().map(ZipEntry::getName).noneMatch(name -> name.matches("xl/workbook.*\\.xml"))) {
                throw new BadInputException(
                        Location.of(file), "This is a zip archive, but no xlsx workbook. Unpack it, or export as CSV.");
            }
            if (zip.stream()
                    .anyMatch(part -> !part.getName().contains("worksheets/") && part.getSize() > LARGEST_PART_BYTES)) {
                throw new BadInputException(
                        Location.of(file), "The workbook's texts take more than 96 MiB, the limit. Export as CSV.");
            }
        }
        try {
            return new XlsxRows(new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true)));
        } catch (RuntimeException e) {
            throw new IOException("the workbook is damaged", e);
        }
    }
}

package org.cellbench.exchange.parquet.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.cellbench.core.BadInputException;
import org.cellbench.exchange.TableFormat;
import org.cellbench.text.table.Rows;
import org.osgi.service.component.annotations.Component;

/** Lets the importers read a Parquet file as they read text. */
@Component(property = "magic=50415231")
public final class ParquetFormat implements TableFormat {
    @Override
    public Rows open(Path file) throws IOException {
        try {
            return new ParquetRows(file);
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new IOException("it starts as Parquet, but is damaged or cut short", e);
        }
    }
}

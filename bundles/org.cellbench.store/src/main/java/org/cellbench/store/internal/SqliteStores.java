package org.cellbench.store.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.cellbench.core.UnreachableException;
import org.cellbench.store.Store;
import org.cellbench.store.Stores;
import org.cellbench.store.Verification;
import org.cellbench.store.internal.sqlite.Backup;
import org.cellbench.store.internal.sqlite.DataFolder;
import org.cellbench.store.internal.sqlite.DatabaseReader;
import org.cellbench.store.internal.sqlite.DatabaseWriter;
import org.cellbench.store.internal.sqlite.Format;
import org.cellbench.store.internal.tables.Verifier;
import org.osgi.service.component.annotations.Component;

/** Opens data folders that each hold one SQLite database. */
@Component(service = Stores.class)
public final class SqliteStores implements Stores {
    private static final Duration STALL_LIMIT = Duration.ofMinutes(1);

    private final Format format;

    public SqliteStores() {
        this(Format.CURRENT);
    }

    SqliteStores(Format format) {
        this.format = format;
    }

    @Override
    public Store write(Path path) {
        DataFolder folder = new DataFolder(path);
        return new WritingStore(folder, DatabaseWriter.open(folder, format), STALL_LIMIT);
    }

    @Override
    public Store read(Path path) {
        DataFolder folder = new DataFolder(path);
        return new ReadingStore(folder, DatabaseReader.open(folder, format));
    }

    @Override
    public Verification verify(Path path, Optional<String> notedHead) {
        DataFolder folder = new DataFolder(path);
        try (DatabaseReader reader = DatabaseReader.open(folder, format)) {
            return reader.query(sql -> Verifier.verify(sql, notedHead));
        } catch (UnreachableException e) {
            Throwable cause = e.getCause();
            if (cause == null || !DataFolder.isDamage(cause)) {
                throw e;
            }
            return new Verification(
                    0, 0, 0, "", List.of(folder.database() + " cannot be read: " + DataFolder.describe(cause) + "."));
        }
    }

    @Override
    public void backUp(Path folder, Path target) {
        Backup.copy(new DataFolder(folder), new DataFolder(target), format);
    }
}

package org.cellbench.exchange.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.cellbench.core.Location;
import org.cellbench.core.Problems;
import org.cellbench.exchange.Importer;
import org.cellbench.exchange.Layout;
import org.cellbench.text.table.Header;

/** Keeps a plugin that fails from standing between a user and the other importers. */
record GuardedImporter(Importer plugin, Location file, Problems problems) implements Importer {
    @Override
    public String id() {
        return guarded(
                plugin::id, plugin.getClass().getName(), plugin.getClass().getName());
    }

    @Override
    public int precedence() {
        return guarded(plugin::precedence, id(), 0);
    }

    @Override
    public Optional<Layout> layout(Header header) {
        return guarded(() -> plugin.layout(header), id(), Optional.empty());
    }

    private <T> T guarded(Supplier<T> call, String name, T otherwise) {
        try {
            return Objects.requireNonNull(call.get());
        } catch (RuntimeException | LinkageError e) {
            problems.warning(
                    file, "The importer `" + name + "` failed (" + e + ") and was passed over. Update or remove it.");
            return otherwise;
        }
    }
}

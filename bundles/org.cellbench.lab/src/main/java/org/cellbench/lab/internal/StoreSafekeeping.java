package org.cellbench.lab.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cellbench.core.BadInputException;
import org.cellbench.lab.Safekeeping;
import org.cellbench.store.Stores;
import org.cellbench.store.Verification;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@link Safekeeping} by the store's own means. */
@Component(service = Safekeeping.class)
public final class StoreSafekeeping implements Safekeeping {
    private static final Pattern HASH = Pattern.compile("\\p{XDigit}{64}");

    private final Stores stores;

    @Activate
    public StoreSafekeeping(@Reference Stores stores) {
        this.stores = stores;
    }

    @Override
    public Verification verify(Path folder, Optional<String> notedHead) {
        Optional<String> head = notedHead.map(String::strip);
        // A slip in copying the hash must not be reported as tampering.
        if (head.isPresent() && !HASH.matcher(head.get()).matches()) {
            throw new BadInputException(
                    "A head hash is 64 hexadecimal digits. Give it whole, as `cellbench verify` printed it.");
        }
        return stores.verify(folder, head);
    }

    @Override
    public Verification backUp(Path folder, Path target) {
        stores.backUp(folder, target);
        return stores.verify(target, Optional.empty());
    }
}

package org.cellbench.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.cellbench.lab.Safekeeping;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cellbench verify}. */
@Component(service = Subcommand.class, property = "command=verify")
@Command(name = "verify", description = "Check that the stored data and the audit trail are whole and unaltered.")
public final class VerifyCommand implements Subcommand {
    @Option(names = "--data", required = true, paramLabel = "DIR", description = "The data folder.")
    private Path data;

    @Option(
            names = "--head",
            paramLabel = "HASH",
            description = "A head hash noted earlier, which the trail must still contain.")
    private @Nullable String head;

    private final Safekeeping safekeeping;

    @Activate
    public VerifyCommand(@Reference Safekeeping safekeeping) {
        this.safekeeping = safekeeping;
    }

    @Override
    public int run(Terminal terminal) {
        return new VerificationView(data, safekeeping.verify(data, Optional.ofNullable(head))).show(terminal);
    }
}

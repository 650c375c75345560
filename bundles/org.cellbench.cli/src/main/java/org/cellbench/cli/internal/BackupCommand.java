package org.cellbench.cli.internal;

import java.nio.file.Path;
import org.cellbench.lab.Safekeeping;
import org.cellbench.store.Verification;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cellbench backup}. */
@Component(service = Subcommand.class, property = "command=backup")
@Command(name = "backup", description = "Copy a data folder, even during a run, and verify the copy.")
public final class BackupCommand implements Subcommand {
    @Option(names = "--data", required = true, paramLabel = "DIR", description = "The data folder.")
    private Path data;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "A new folder for the copy.")
    private Path out;

    private final Safekeeping safekeeping;

    @Activate
    public BackupCommand(@Reference Safekeeping safekeeping) {
        this.safekeeping = safekeeping;
    }

    @Override
    public int run(Terminal terminal) {
        Verification copy = safekeeping.backUp(data, out);
        terminal.note("Copied " + data + " to " + out + ".");
        return new VerificationView(out, copy).show(terminal);
    }
}

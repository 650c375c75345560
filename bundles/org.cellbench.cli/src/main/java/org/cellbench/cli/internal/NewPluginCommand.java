package org.cellbench.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cellbench.lab.Sdk;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cellbench new-plugin}. */
@Component(service = Subcommand.class, property = "command=new-plugin")
@Command(name = "new-plugin", description = "Start a project for a driver, a transport, a chemistry or a profile.")
public final class NewPluginCommand implements Subcommand {
    @Parameters(paramLabel = "NAME", description = "The plugin's id, such as acme-load.")
    private String name = "";

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "driver (the default), transport, chemistry or profile.")
    private Sdk.Template kind = Sdk.Template.DRIVER;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder to make. Default: NAME.")
    private Optional<Path> out = Optional.empty();

    private final Sdk sdk;

    @Activate
    public NewPluginCommand(@Reference Sdk sdk) {
        this.sdk = sdk;
    }

    @Override
    public int run(Terminal terminal) {
        Path folder = out.orElseGet(() -> Path.of(name));
        List<String> files =
                sdk.newPlugin(name, kind, folder).stream().map(Path::toString).toList();
        terminal.result(
                Terminal.object("folder", folder.toString(), "files", files),
                () -> "Wrote " + folder + ":\n  " + String.join("\n  ", files) + "\nIts README.md says how to go on.");
        return DONE;
    }
}

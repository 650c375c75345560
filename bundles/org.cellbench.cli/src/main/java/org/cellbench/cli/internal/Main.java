package org.cellbench.cli.internal;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Problem;
import org.cellbench.core.UnreachableException;
import org.cellbench.lab.Installation;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command, runs it, and turns what it throws into a message and an exit code. */
@Component(service = ToIntFunction.class, property = "cellbench.face=cli")
@Command(
        name = "cellbench",
        description = "A test bench for rechargeable batteries.",
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nStart with `cellbench demo`. `cellbench COMMAND --help` describes a command.")
public final class Main implements ToIntFunction<String[]> {
    @Option(names = "--json", scope = ScopeType.INHERIT, description = "Print the result as one JSON value.")
    private boolean json;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    private boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    private boolean version;

    /** Declared for the help. {@link DropinsOption} has taken it out before the arguments are parsed. */
    @Option(
            names = DropinsOption.NAME,
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "Also take plugins from this folder. May be repeated.")
    void dropins(List<Path> folders) {}

    private final BundleContext context;
    private final Installation installation;
    private final Shutdown shutdown;
    private final PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
    private final PrintWriter err = new PrintWriter(System.err, false, StandardCharsets.UTF_8);

    @Activate
    public Main(BundleContext context, @Reference Shutdown shutdown, @Reference Installation installation) {
        this.installation = installation;
        this.context = context;
        this.shutdown = shutdown;
    }

    @Override
    public int applyAsInt(String[] args) {
        try {
            DropinsOption dropins = DropinsOption.takeFrom(args);
            installation.openDropins(dropins.folders(), line -> terminal().note(line));
            return execute(dropins.rest().toArray(String[]::new));
        } catch (ParameterException e) {
            CommandSpec command = e.getCommandLine().getCommandSpec();
            err.println("cellbench: " + e.getMessage());
            UnmatchedArgumentException.printSuggestions(e, err);
            err.println("See `" + command.qualifiedName() + " --help`.");
            return Subcommand.BAD_INPUT;
        } catch (BadInputException e) {
            terminal().note((e.problems().isEmpty() ? "cellbench: " : "") + e.getMessage());
            return Subcommand.BAD_INPUT;
        } catch (UnreachableException e) {
            terminal().note("cellbench: " + e.getMessage());
            return Subcommand.UNREACHABLE;
        } catch (RuntimeException | InvalidSyntaxException e) {
            err.println(
                    "cellbench: this is a fault in Cellbench, not in your input. Please report it with these lines.");
            e.printStackTrace(err);
            return Subcommand.FAILED;
        } finally {
            out.flush();
            err.flush();
            shutdown.commandEnded();
        }
    }

    private int execute(String[] args) throws InvalidSyntaxException {
        CommandLine line = new CommandLine(this);
        Map<String, ServiceReference<Subcommand>> commands = new TreeMap<>();
        context.getServiceReferences(Subcommand.class, null)
                .forEach(found -> commands.put((String) found.getProperty("command"), found));
        // Only the command that is asked for is created, so that no other's bundles are loaded.
        if (args.length > 0 && commands.containsKey(args[0])) {
            commands.keySet().retainAll(Set.of(args[0]));
        }
        commands.forEach((name, found) -> line.addSubcommand(name, context.getService(found)));
        ParseResult parsed = line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .parseArgs(args);
        ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (version) {
            out.println("Cellbench " + context.getBundle().getVersion());
            return Subcommand.DONE;
        } else if (!help && chosen.commandSpec().userObject() instanceof Subcommand command) {
            if (!(command instanceof PluginsCommand)) {
                warnOfRefusedDropins();
            }
            return command.run(terminal());
        }
        chosen.commandSpec().commandLine().usage(help ? out : err);
        return help ? Subcommand.DONE : Subcommand.BAD_INPUT;
    }

    private void warnOfRefusedDropins() {
        terminal()
                .problems(installation.failures().stream()
                        .map(failure ->
                                Problem.warning(failure.at(), "This dropin is not in use. " + failure.message()))
                        .toList());
    }

    private Terminal terminal() {
        return new Terminal(out, err, json);
    }
}

package org.cellbench.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.cellbench.core.Problem;
import org.cellbench.lab.Installation;
import org.cellbench.lab.Installation.Kind;
import org.cellbench.lab.Installation.Plugin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;

/** {@code cellbench plugins}. */
@Component(service = Subcommand.class, property = "command=plugins")
@Command(name = "plugins", description = "List what is installed, and why a dropin was refused.")
public final class PluginsCommand implements Subcommand {
    private static final int WIDTH = 100;

    private final Installation installation;

    @Activate
    public PluginsCommand(@Reference Installation installation) {
        this.installation = installation;
    }

    @Override
    public int run(Terminal terminal) {
        List<Plugin> plugins = installation.plugins();
        List<Problem> failures = installation.failures();
        terminal.result(
                Terminal.object(
                        "plugins",
                        plugins.stream().map(PluginsCommand::json).toList(),
                        "failed",
                        failures.stream().map(PluginsCommand::json).toList(),
                        "folders",
                        installation.folders().stream().map(Path::toString).toList()),
                () -> text(plugins)
                        + section("Dropin folders", installation.folders())
                        + section("Dropins that were refused", failures));
        return DONE;
    }

    private static Map<String, Object> json(Plugin plugin) {
        Map<String, Object> object = Terminal.object(
                "kind", plugin.kind().word(),
                "id", plugin.id(),
                "description", plugin.description(),
                "bundle", plugin.bundle(),
                "version", plugin.version(),
                "dropin", plugin.dropin().map(Path::toString));
        if (plugin.kind() == Kind.CHEMISTRY || plugin.kind() == Kind.DRIVER) {
            object.put(membersWord(plugin), plugin.members());
        }
        return object;
    }

    private static Map<String, Object> json(Problem failure) {
        return Terminal.object(
                "file", failure.at().file(),
                "line", failure.at().line(),
                "severity", failure.severity().word(),
                "message", failure.message());
    }

    /** A heading for each kind and origin, so that a bundle is named once. */
    private static String text(List<Plugin> plugins) {
        Map<String, List<Plugin>> groups = plugins.stream()
                .collect(Collectors.groupingBy(PluginsCommand::heading, LinkedHashMap::new, Collectors.toList()));
        StringBuilder text = new StringBuilder();
        groups.forEach((heading, group) -> {
            int width = group.stream()
                            .mapToInt(plugin -> plugin.id().length())
                            .max()
                            .orElse(0)
                    + 2;
            text.append(section(
                    heading, group.stream().map(plugin -> lines(plugin, width)).toList()));
        });
        return text.toString();
    }

    private static String heading(Plugin plugin) {
        String kind = plugin.kind().word();
        return kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1) + " from "
                + plugin.dropin().map(file -> file + ", ").orElse("") + plugin.bundle() + " " + plugin.version();
    }

    private static String lines(Plugin plugin, int width) {
        String first = (plugin.id() + " ".repeat(width - plugin.id().length()) + plugin.description()).strip();
        if (plugin.members().isEmpty()) {
            return first;
        }
        String members = membersWord(plugin) + ": " + String.join(", ", plugin.members());
        int room = Math.max(WIDTH / 2, WIDTH - width);
        return first + members.replaceAll("(.{1," + room + "})(?: |$)", "\n  " + " ".repeat(width) + "$1");
    }

    private static String membersWord(Plugin plugin) {
        return plugin.kind() == Kind.CHEMISTRY ? "methods" : "models";
    }

    private static String section(String heading, List<?> items) {
        return items.isEmpty()
                ? ""
                : items.stream().map(item -> "  " + item + "\n").collect(Collectors.joining("", heading + "\n", "\n"));
    }
}

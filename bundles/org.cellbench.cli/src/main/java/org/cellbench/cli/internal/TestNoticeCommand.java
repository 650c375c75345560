package org.cellbench.cli.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.cellbench.remote.Replies;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Proves a service's mail and webhook settings. */
@Component(service = Subcommand.class, property = "command=test-notice")
@Command(description = "Have the service send a test notice to each of its mail and webhook targets.")
public final class TestNoticeCommand implements Subcommand {
    @Mixin
    private ServiceOptions service = new ServiceOptions();

    @Override
    public int run(Terminal terminal) {
        List<Replies.Delivered> outcomes = service.connect().testNotices();
        terminal.result(
                outcomes,
                () -> outcomes.stream()
                        .map(outcome -> outcome.target() + ": " + outcome.message())
                        .collect(Collectors.joining("\n")));
        return outcomes.stream().allMatch(Replies.Delivered::delivered) ? DONE : UNREACHABLE;
    }
}

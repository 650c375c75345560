package org.cellbench.cli.internal;

import java.util.Set;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Answers the prompts of a service's runs. */
@Component(service = Subcommand.class, property = "command=answer")
@Command(description = "Answer the prompt that a run of the service waits at.")
public final class AnswerCommand implements Subcommand {
    @Mixin
    private RunChoice choice = new RunChoice();

    @Option(names = "--text", paramLabel = "TEXT", description = "What to keep in the run's events.")
    private String text = "";

    @Override
    public int run(Terminal terminal) {
        return choice.command(terminal, Set.of(), (client, run) -> client.answer(run, text));
    }
}

package org.cellbench.cli.internal;

import org.cellbench.core.BadInputException;
import org.cellbench.remote.access.Access;
import org.cellbench.remote.access.Tokens;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Manages who may use a data folder's service. It works on the folder, whether or not the service is running. */
@Component(service = Subcommand.class, property = "command=token")
@Command(description = "Add, list or revoke the tokens of a data folder's service.")
public final class TokenCommand implements Subcommand {
    enum Action {
        ADD,
        LIST,
        REVOKE
    }

    @Parameters(index = "0", arity = "0..1", paramLabel = "ACTION", description = "add, list or revoke. Default: list.")
    private Action action = Action.LIST;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "NAME",
            description = "Whose token it is, as the audit trail will say.")
    private String name = "";

    @Option(names = "--role", paramLabel = "ROLE", description = "viewer or operator. Default: viewer.")
    private Access access = Access.VIEWER;

    @Mixin
    private DataOption data = new DataOption();

    @Override
    public int run(Terminal terminal) {
        if (name.isEmpty() != (action == Action.LIST)) {
            throw new BadInputException("`token add` and `token revoke` take a name, and `token list` takes none.");
        }
        Tokens tokens = new Tokens(data.folder());
        if (action == Action.ADD) {
            String token = tokens.add(name, access);
            terminal.note("This is the " + access.word() + " token of " + name + " for " + data.folder()
                    + ". It cannot be shown again.");
            terminal.result(Terminal.object("name", name, "role", access.word(), "token", token), () -> token);
            return DONE;
        } else if (action == Action.REVOKE) {
            tokens.revoke(name);
        }
        terminal.result(
                new Columns<Tokens.Holder>()
                        .text("name", "Name", Tokens.Holder::name)
                        .text("role", "Role", holder -> holder.access().word())
                        .text("created", "Created", holder -> holder.created().toString()),
                tokens.list());
        return DONE;
    }
}

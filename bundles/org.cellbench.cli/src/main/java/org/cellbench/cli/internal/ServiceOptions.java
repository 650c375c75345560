package org.cellbench.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.cellbench.core.BadInputException;
import org.cellbench.core.UnreachableException;
import org.cellbench.remote.Endpoint;
import org.cellbench.remote.ServiceClient;
import org.cellbench.remote.access.ServiceAddress;
import org.cellbench.remote.access.Tokens;
import org.cellbench.text.TextFile;
import org.cellbench.text.Yaml;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which service a command talks to. */
final class ServiceOptions {
    private static final String TOKEN_VARIABLE = "CELLBENCH_TOKEN";

    @Mixin
    private DataOption data = new DataOption();

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "A service by its address, instead of by its data folder.")
    private Optional<String> url = Optional.empty();

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "Other users can see this; " + TOKEN_VARIABLE + " and --token-file are safer.")
    private Optional<String> token = Optional.empty();

    @Option(names = "--token-file", paramLabel = "FILE", description = "A file that holds the token.")
    private Optional<Path> tokenFile = Optional.empty();

    @Option(
            names = "--trust",
            paramLabel = "FILE",
            description = "With --url: the service's certificate, or its issuer's, in PEM.")
    private Optional<Path> trust = Optional.empty();

    ServiceClient connect() {
        Optional<String> given = token.or(() -> tokenFile.map(Tokens::read))
                .or(() -> Optional.ofNullable(System.getenv(TOKEN_VARIABLE)).filter(value -> !value.isBlank()))
                .map(String::strip);
        if (url.isEmpty()) {
            return ServiceClient.of(ServiceAddress.find(data.folder(), given)
                    .orElseThrow(() -> new UnreachableException("No service is running on " + data.folder()
                            + ". Start one with `cellbench serve`, or name another with --data or --url.")));
        }
        return ServiceClient.of(Endpoint.at(
                url.get(),
                given.orElseThrow(() -> new BadInputException("A service at a URL needs a token. Set " + TOKEN_VARIABLE
                        + ", or give --token-file or --token.")),
                trust.map(file -> TextFile.read(file, Yaml.MAX_BYTES)).orElse("")));
    }
}

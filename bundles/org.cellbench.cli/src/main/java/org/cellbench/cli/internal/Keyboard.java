package org.cellbench.cli.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Standard input, read without blocking the caller. */
final class Keyboard {
    private static final BufferedReader IN =
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));

    private Keyboard() {}

    /** Empty at the end of the input, which is never an answer. */
    static CompletableFuture<Optional<String>> nextLine() {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return Optional.ofNullable(IN.readLine());
                    } catch (IOException closed) {
                        return Optional.empty();
                    }
                },
                task -> {
                    Thread thread = new Thread(task, "keyboard");
                    thread.setDaemon(true);
                    thread.start();
                });
    }
}

package org.cellbench.lab.internal.guardian;

import java.io.BufferedReader;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** One guardian, as the engine sees it. Only one thread talks to it. */
final class GuardianProcess {
    private static final int MOST_WORDS = 600;

    private final Process process;
    private final DataOutputStream out;
    private final Silence silence = new Silence(System::nanoTime);

    private final CompletableFuture<Void> ended;
    private volatile boolean ready;
    private volatile String lastWords = "";

    GuardianProcess(List<String> command, Orders orders) throws IOException {
        // Its own pipes, so that it never holds open those of whoever started the engine.
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        out = new DataOutputStream(process.getOutputStream());
        ended = Chores.aside("guardian's words", this::listen);
        send(orders::write);
    }

    private interface Message {
        void write(DataOutput out) throws IOException;
    }

    private void listen() {
        try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.equals(Orders.READY)) {
                    silence.broken();
                    ready = true;
                } else if (lastWords.length() < MOST_WORDS) {
                    lastWords = String.join(" ", lastWords, line.strip());
                }
            }
        } catch (IOException e) {
            // It has ended, which is all that matters here.
        }
    }

    void tell(int signal) {
        send(pipe -> pipe.write(signal));
    }

    void tell(int signal, List<String> words) {
        send(pipe -> {
            pipe.write(signal);
            Orders.writeWords(pipe, words);
        });
    }

    private void send(Message message) {
        try {
            message.write(out);
            out.flush();
        } catch (IOException e) {
            // Its end is noticed by the thread that listens.
        }
    }

    boolean isReady() {
        return ready && !ended.isDone();
    }

    /** Whether it has ended, or has not answered for so long. To be asked at least once a second. */
    boolean isLost(Duration patience) {
        return ended.isDone() || silence.hasLasted(patience);
    }

    boolean awaitEnd(Duration patience) {
        return Chores.await(ended, patience);
    }

    String lastWords() {
        return lastWords.strip();
    }

    /** The pipe is closed only once it is dead, since a closed pipe is its sign to act. */
    void kill() {
        process.toHandle().destroyForcibly();
        if (awaitEnd(Duration.ofSeconds(5))) {
            process.destroy();
        }
    }
}

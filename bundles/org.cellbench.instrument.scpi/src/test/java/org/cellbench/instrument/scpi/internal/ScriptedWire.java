package org.cellbench.instrument.scpi.internal;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.InstrumentException;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.instrument.link.Wire;

/** An instrument that remembers each setting and repeats it when asked, unless a test has scripted another reply. */
final class ScriptedWire implements Wire {
    static final String SILENCE = "(silence)";

    final List<String> sent = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    private final Map<String, Deque<String>> scripted = new HashMap<>();
    private final Map<String, String> answers =
            new HashMap<>(Map.of("SYST:ERR?", "0,\"No error\"", "*IDN?", "ACME,PS1,7,1.0"));
    private final Deque<String> replies = new ArrayDeque<>();

    /** The next replies to a query. One with several lines stands for late replies that come first. */
    void script(String query, String... inTurn) {
        scripted.put(query, new ArrayDeque<>(List.of(inTurn)));
    }

    @Override
    public void send(String line) {
        sent.add(line);
        if (!line.endsWith("?")) {
            String[] parts = line.split(" ", 2);
            answers.put(parts[0] + "?", parts[parts.length - 1]);
            return;
        }
        String reply = Objects.requireNonNullElse(
                scripted.getOrDefault(line, new ArrayDeque<>()).poll(), answers.getOrDefault(line, SILENCE));
        reply.lines().filter(each -> !each.equals(SILENCE)).forEach(replies::add);
    }

    @Override
    public String readLine(Duration extra) throws InstrumentException {
        if (replies.isEmpty()) {
            throw InstrumentException.link("did not answer.");
        }
        return replies.remove();
    }

    @Override
    public String readUntilSilent() throws InstrumentException {
        return readLine(Duration.ZERO);
    }

    @Override
    public byte[] read(int count) throws InstrumentException {
        return Arrays.copyOf(readUntilSilent().getBytes(StandardCharsets.US_ASCII), count);
    }

    @Override
    public void write(byte[] message) {
        send(new String(message, StandardCharsets.US_ASCII));
    }

    @Override
    public Address address() {
        return Address.parse("GPIB::1");
    }

    @Override
    public LinkSettings settings() {
        return LinkSettings.DEFAULT;
    }

    @Override
    public void holdOff(Duration pause) {}

    @Override
    public void giveWay() {}

    @Override
    public void warn(String message) {
        warnings.add(message);
    }
}

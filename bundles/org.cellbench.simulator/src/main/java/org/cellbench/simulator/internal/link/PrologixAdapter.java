package org.cellbench.simulator.internal.link;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.cellbench.simulator.internal.device.Medium;
import org.jspecify.annotations.Nullable;

/** A Prologix GPIB controller. As on the real one, its settings outlast a connection and a new client ousts the old. */
final class PrologixAdapter {
    private static final int MOST_INSTRUMENTS = 14;
    private static final int LONGEST_LINE = 16_384;
    private static final char ESCAPE = 27;
    private static final List<String> APPENDED = List.of("\r\n", "\r", "\n", "");
    private static final Map<String, Integer> HIGHEST = Map.of(
            "addr",
            30,
            "auto",
            1,
            "eoi",
            1,
            "eos",
            3,
            "eot_enable",
            1,
            "eot_char",
            255,
            "mode",
            1,
            "read_tmo_ms",
            3000,
            "savecfg",
            1);

    private final Map<Integer, Mailbox> bus = new HashMap<>();
    /** It comes with read-after-write on, which makes an instrument complain after every setting. */
    private final Map<String, Integer> settings =
            new HashMap<>(Map.of("addr", 1, "auto", 1, "eoi", 1, "mode", 1, "read_tmo_ms", 500));

    private @Nullable Line client;

    /** Puts an instrument on the bus, if there is room, and gives its address. */
    OptionalInt add(Responder responder) {
        if (bus.size() == MOST_INSTRUMENTS) {
            return OptionalInt.empty();
        }
        bus.put(bus.size() + 1, new Mailbox(responder, Medium.GPIB, this::hangUp));
        return OptionalInt.of(bus.size());
    }

    boolean isPlugged() {
        return bus.values().stream()
                .allMatch(instrument -> instrument.responder().isPlugged());
    }

    Protocol connect(Line line) {
        hangUp();
        client = line;
        return new LineReader();
    }

    private void hangUp() {
        if (client != null) {
            client.hangUp();
        }
    }

    /** Cuts the input at line ends that are not escaped, and drops the characters that needed an escape. */
    private final class LineReader implements Protocol {
        private final StringBuilder text = new StringBuilder();
        private boolean escaped;
        private int leadingPluses;

        @Override
        public void receive(String bytes, double since) {
            bytes.chars().forEach(c -> take((char) c, since));
        }

        private void take(char c, double since) {
            if (!escaped && (c == '\r' || c == '\n')) {
                finish(since);
            } else if (!escaped && c == '+') {
                leadingPluses += text.isEmpty() ? 1 : 0;
            } else if ((escaped || c != ESCAPE) && text.length() < LONGEST_LINE) {
                text.append(c);
            }
            escaped = !escaped && c == ESCAPE;
        }

        private void finish(double since) {
            String whole = text.toString();
            boolean forAdapter = leadingPluses >= 2;
            text.setLength(0);
            leadingPluses = 0;
            if (whole.isEmpty()) {
                return;
            }
            bus.values().forEach(Mailbox::stopReading);
            if (forAdapter) {
                command(whole.strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
            } else {
                write(whole, since);
            }
        }

        @Override
        public void closed() {
            client = null;
            bus.values().forEach(Mailbox::stopReading);
        }
    }

    private void command(String[] words) {
        int number = words.length > 1 && words[1].matches("\\d{1,4}") ? Integer.parseInt(words[1]) : -1;
        switch (words[0]) {
            case "read" -> read(number);
            case "clr" -> addressed().ifPresent(Mailbox::clear);
            case "ver" -> send("Prologix GPIB Controller version 6.107, simulated\r\n");
            case "srq" -> send("0\r\n");
            case "spoll" ->
                Optional.ofNullable(bus.get(number < 0 ? setting("addr") : number))
                        .ifPresent(instrument -> send(instrument.statusByte() + "\r\n"));
            case "ifc", "llo", "loc", "rst", "trg" -> {}
            default -> configure(words, number);
        }
    }

    private void configure(String[] words, int number) {
        Integer highest = HIGHEST.get(words[0]);
        if (highest != null && words.length == 1) {
            send(setting(words[0]) + "\r\n");
        } else if (highest != null && number >= 0 && number <= highest) {
            settings.put(words[0], number);
        } else {
            send("Unrecognized command\r\n");
        }
    }

    private void write(String data, double since) {
        addressed()
                .ifPresent(instrument ->
                        instrument.write(data + APPENDED.get(setting("eos")), since, setting("eoi") == 1));
        if (setting("auto") == 1) {
            read(-1);
        }
    }

    /** A read that times out gives nothing at all. */
    private void read(int stop) {
        String endOfText = setting("eot_enable") == 1 ? Character.toString(setting("eot_char")) : "";
        addressed()
                .ifPresent(instrument -> instrument.read(
                        Integer.MAX_VALUE,
                        stop,
                        setting("read_tmo_ms") / 1000.0,
                        got -> got.ifPresent(piece -> send(piece.bytes() + (piece.end() ? endOfText : "")))));
    }

    private Optional<Mailbox> addressed() {
        return Optional.ofNullable(setting("mode") == 1 ? bus.get(setting("addr")) : null);
    }

    private int setting(String name) {
        return settings.getOrDefault(name, 0);
    }

    private void send(String bytes) {
        if (client != null) {
            client.send(bytes);
        }
    }
}

package org.cellbench.conformance.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.InstrumentException;
import org.cellbench.instrument.link.Link;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.instrument.link.Wire;

/**
 * A wire to a specimen that spoils replies or loses commands on request. It takes each real reply in before spoiling
 * it, so a fault is the same on every run and no timeout has to run out.
 */
final class FaultyWire implements Wire {
    private static final Duration SILENCE = Duration.ofMillis(40);
    private static final Pattern LINE = Pattern.compile("([^\\r\\n]*)(\\r\\n|\\n\\r|\\r|\\n)");
    private static final int LONGEST_REPLY = 65_536;

    /** What happens to each reply. */
    enum Fault {
        NONE,
        MISSING,
        /** It comes ahead of the reply to the next query. */
        LATE,
        CUT,
        JUNK
    }

    private final Link link;
    private final Address address;
    private final LinkSettings settings;
    private final StringBuilder inbox = new StringBuilder();
    private final List<String> sent = new ArrayList<>();
    private Fault fault = Fault.NONE;
    private Predicate<String> lose = message -> false;
    private String late = "";
    private boolean replyTaken;
    private boolean lineEnded;
    private long quietUntil = System.nanoTime();

    FaultyWire(Link link, Address address, LinkSettings settings) {
        this.link = link;
        this.address = address;
        this.settings = settings;
    }

    void spoil(Fault replies) {
        fault = replies;
    }

    void lose(Predicate<String> messages) {
        lose = messages;
    }

    List<String> sent() {
        return List.copyOf(sent);
    }

    @Override
    public Address address() {
        return address;
    }

    @Override
    public LinkSettings settings() {
        return settings;
    }

    @Override
    public void write(byte[] message) throws InstrumentException {
        pauseUntil(quietUntil);
        String text = new String(message, StandardCharsets.ISO_8859_1);
        sent.add(text);
        inbox.setLength(0);
        // Nothing will answer a lost message.
        replyTaken = lose.test(text);
        try {
            link.discard();
            if (!replyTaken) {
                link.write(message);
            }
        } catch (IOException e) {
            throw lost(e);
        }
        holdOff(settings.gap());
    }

    @Override
    public void send(String line) throws InstrumentException {
        write((settings.prefix() + line + settings.terminator()).getBytes(StandardCharsets.ISO_8859_1));
    }

    @Override
    public byte[] read(int count) throws InstrumentException {
        while (inbox.length() < count) {
            require(receive(settings.timeout()));
        }
        return take(count).getBytes(StandardCharsets.ISO_8859_1);
    }

    @Override
    public String readLine(Duration extra) throws InstrumentException {
        Optional<String> line = takeLine();
        while (line.isEmpty()) {
            require(receive(settings.timeout().plus(extra)));
            line = takeLine();
        }
        return line.get();
    }

    @Override
    public String readUntilSilent() throws InstrumentException {
        require(!inbox.isEmpty() || receive(settings.timeout()));
        Optional<String> line = takeLine();
        while (line.isEmpty() && receive(SILENCE)) {
            line = takeLine();
        }
        return line.orElseGet(() -> take(inbox.length()).trim());
    }

    @Override
    public void holdOff(Duration pause) {
        quietUntil = Math.max(quietUntil, System.nanoTime() + pause.toNanos());
    }

    @Override
    public void giveWay() {}

    @Override
    public void warn(String message) {}

    private Optional<String> takeLine() {
        // The second half of the last line's end may have come by itself.
        if (lineEnded && !inbox.isEmpty() && inbox.charAt(0) == '\n') {
            take(1);
        }
        Matcher line = LINE.matcher(inbox.toString());
        if (!line.lookingAt()) {
            return Optional.empty();
        }
        lineEnded = line.group(2).equals("\r");
        return Optional.of(take(line.end()).trim());
    }

    private String take(int count) {
        String taken = inbox.substring(0, count);
        inbox.delete(0, count);
        return taken;
    }

    /** Whether more has come into the inbox. */
    private boolean receive(Duration timeout) throws InstrumentException {
        if (replyTaken || inbox.length() > LONGEST_REPLY) {
            return false;
        }
        pauseUntil(System.nanoTime() + settings.readDelay().toNanos());
        String arrived = arrive(timeout);
        if (fault == Fault.NONE) {
            arrived = late + arrived;
            late = "";
        } else {
            arrived = spoiled(arrived + rest(arrived));
            replyTaken = true;
        }
        inbox.append(arrived);
        holdOff(settings.queryGap());
        return !arrived.isEmpty();
    }

    private String rest(String start) throws InstrumentException {
        StringBuilder rest = new StringBuilder();
        for (String more = start; !more.isEmpty() && !more.endsWith("\n") && rest.length() < LONGEST_REPLY; ) {
            more = arrive(SILENCE);
            rest.append(more);
        }
        return rest.toString();
    }

    private String spoiled(String reply) {
        late = fault == Fault.LATE ? reply : "";
        return switch (fault) {
            case CUT -> reply.substring(0, reply.stripTrailing().length() / 2);
            case JUNK -> reply.replaceAll("[^\\r\\n]", "?");
            default -> "";
        };
    }

    private String arrive(Duration timeout) throws InstrumentException {
        byte[] buffer = new byte[1024];
        try {
            return new String(buffer, 0, link.read(buffer, timeout), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw lost(e);
        }
    }

    private static void pauseUntil(long nanos) {
        while (nanos - System.nanoTime() > 0) {
            LockSupport.parkNanos(nanos - System.nanoTime());
        }
    }

    private static void require(boolean answered) throws InstrumentException {
        if (!answered) {
            throw InstrumentException.link("did not answer.");
        }
    }

    private static InstrumentException lost(IOException cause) {
        return InstrumentException.link("lost its link (" + cause.getMessage() + ").");
    }
}

package org.cellbench.simulator.internal.scpi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The commands that an instrument knows, in the notation of {@link Mnemonics}. A later entry hides an earlier one. */
public final class CommandTable {
    /** Spellings that were looked up before. More than a client would ever use are not kept. */
    private static final int MOST_REMEMBERED = 500;

    private record Entry(String notation, Function<Call, Optional<String>> handler) {}

    private record Found(Entry entry, OptionalInt suffix) {}

    private final Deque<Entry> entries = new ArrayDeque<>();
    private final Map<String, Found> remembered = new HashMap<>();

    /** A command with no parameters. */
    public void action(String notation, Runnable action) {
        command(notation, call -> {
            call.end();
            action.run();
        });
    }

    /** Commands with no parameters whose effect, such as a beep, nobody can see here. */
    public void accept(String... notations) {
        Stream.of(notations).forEach(notation -> command(notation, Call::end));
    }

    public void command(String notation, Consumer<Call> handler) {
        entries.addFirst(new Entry(notation, call -> {
            handler.accept(call);
            return Optional.empty();
        }));
    }

    /** The notation leaves out the question mark. */
    public void query(String notation, Function<Call, String> handler) {
        entries.addFirst(new Entry(notation + "?", handler.andThen(Optional::of)));
    }

    /** Takes away a command and its query, which others of the family have. */
    public void without(String notation) {
        entries.removeIf(entry -> entry.notation.equals(notation) || entry.notation.equals(notation + "?"));
    }

    public void setting(String notation, Setting setting) {
        setting(notation, call -> List.of(setting), Function.identity());
    }

    /** A setting that each channel has. No channel changes unless all can. */
    public <T> void setting(String notation, Function<Call, List<T>> channels, Function<T, Setting> setting) {
        command(notation, call -> {
            List<Runnable> changes = forEach(
                    call, channels, (channel, own) -> setting.apply(channel).parse(own));
            changes.forEach(Runnable::run);
        });
        query(
                notation,
                call -> String.join(
                        ",",
                        forEach(
                                call,
                                channels,
                                (channel, own) -> setting.apply(channel).show(own))));
    }

    /** A query that gives one value for each channel. */
    public <T> void query(String notation, Function<Call, List<T>> channels, Function<T, String> value) {
        query(notation, call -> channels.apply(call).stream().map(value).collect(Collectors.joining(",")));
    }

    /** A command that acts on each channel. */
    public <T> void action(String notation, Function<Call, List<T>> channels, Consumer<T> action) {
        command(notation, call -> {
            List<T> chosen = channels.apply(call);
            call.end();
            chosen.forEach(action);
        });
    }

    /** Runs the command with this header, which has no leading colon. */
    Optional<String> run(String header, List<String> parameters) {
        Found found = remembered.get(header);
        if (found == null) {
            found = find(header);
            if (remembered.size() < MOST_REMEMBERED) {
                remembered.put(header, found);
            }
        }
        Call call = new Call(parameters, found.suffix);
        Optional<String> reply = found.entry.handler.apply(call);
        call.end();
        return reply;
    }

    private Found find(String header) {
        for (Entry entry : entries) {
            Matcher matcher = Mnemonics.pattern(entry.notation).matcher(header);
            if (matcher.matches()) {
                String suffix = matcher.groupCount() == 0 ? null : matcher.group(1);
                return new Found(
                        entry, suffix == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(suffix)));
            }
        }
        throw ScpiError.undefinedHeader();
    }

    private static <T, R> List<R> forEach(Call call, Function<Call, List<T>> channels, BiFunction<T, Call, R> work) {
        List<R> results = new ArrayList<>();
        for (T channel : channels.apply(call)) {
            Call own = call.copy();
            results.add(work.apply(channel, own));
            own.end();
        }
        call.skipAll();
        return results;
    }
}

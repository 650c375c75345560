package org.cellbench.simulator.internal.rack;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Nearest;
import org.cellbench.simulator.internal.fault.ActiveFaults;
import org.cellbench.simulator.internal.fault.Fault;
import org.cellbench.simulator.internal.fault.FaultRequest;
import org.cellbench.simulator.internal.link.Loop;
import org.cellbench.simulator.internal.link.Responder;
import org.cellbench.simulator.internal.wiring.Station;

/** Brings about the faults that are asked for, at their times, and ends them. It runs on the rack's loop. */
final class Saboteur {
    private static final String EVERY = "all";
    private static final Pattern CLEAR = Pattern.compile("(?i)\\s*clear(?:\\s+(\\S+))?\\s*");

    private final Loop loop;
    private final Map<String, Responder> instruments;
    private final Map<String, Station> stations;
    /** For each target, what keeps its scheduled faults from beginning. */
    private final Map<String, Integer> clearings = new HashMap<>();

    Saboteur(Loop loop, Map<String, Responder> instruments, Map<String, Station> stations) {
        this.loop = loop;
        this.instruments = instruments;
        this.stations = stations;
    }

    void obey(String line) {
        Matcher clear = CLEAR.matcher(line);
        if (clear.matches()) {
            List<String> known = Stream.concat(instruments.keySet().stream(), stations.keySet().stream())
                    .toList();
            targets(Objects.requireNonNullElse(clear.group(1), EVERY), known, "instrument or channel")
                    .forEach(this::clear);
            return;
        }
        FaultRequest request = FaultRequest.parse(line);
        for (String target : targets(request)) {
            int clearing = clearings.getOrDefault(target, 0);
            Runnable begin = () -> {
                if (clearings.getOrDefault(target, 0) == clearing) {
                    begin(request, target);
                }
            };
            if (request.afterSeconds() == 0) {
                begin.run();
            } else {
                loop.at(loop.now() + request.afterSeconds(), begin);
            }
        }
    }

    private List<String> targets(FaultRequest request) {
        Fault fault = request.fault();
        if (fault.isOfWiring()) {
            return targets(request.target(), stations.keySet(), "channel");
        }
        List<String> able = targets(request.target(), instruments.keySet(), "instrument").stream()
                .filter(name ->
                        Objects.requireNonNull(instruments.get(name)).device().canShow(fault))
                .toList();
        if (able.isEmpty()) {
            throw new BadInputException("`" + request.target() + "` cannot show `" + fault.word() + "` ("
                    + fault.effect() + "). Choose another instrument.");
        }
        return able;
    }

    private static List<String> targets(String written, Collection<String> known, String kind) {
        List<String> found = known.stream()
                .filter(name -> written.equalsIgnoreCase(EVERY) || name.equalsIgnoreCase(written))
                .toList();
        if (found.isEmpty()) {
            throw new BadInputException(
                    "The rack has no " + kind + " `" + written + "`. " + Nearest.hint(written, known));
        }
        return found;
    }

    private void begin(FaultRequest request, String target) {
        Responder instrument = instruments.get(target);
        if (request.fault().span() != Fault.Span.EVENT) {
            change(target, faults -> {
                Runnable end = faults.begin(request);
                if (Double.isFinite(request.forSeconds())) {
                    loop.at(loop.now() + request.forSeconds(), () -> change(target, same -> end.run()));
                }
            });
        }
        if (instrument != null) {
            instrument.begin(request.fault());
        }
    }

    private void clear(String target) {
        clearings.merge(target, 1, Integer::sum);
        change(target, ActiveFaults::clear);
    }

    private void change(String target, Consumer<ActiveFaults> change) {
        Station station = stations.get(target);
        if (station != null) {
            station.change(loop.now(), () -> change.accept(station.faults()));
        } else {
            change.accept(
                    Objects.requireNonNull(instruments.get(target)).device().faults());
        }
    }
}

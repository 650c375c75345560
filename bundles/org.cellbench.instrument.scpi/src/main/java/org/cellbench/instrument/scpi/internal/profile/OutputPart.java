package org.cellbench.instrument.scpi.internal.profile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.cellbench.instrument.driver.Rating;
import org.cellbench.instrument.driver.Role;

/**
 * The outputs of a supply, a load or a source-measure unit.
 *
 * @param options with their defaults; an option without one leaves the instrument as it is
 * @param modes those that the instrument regulates by itself, besides current
 * @param select picks the output for the commands that follow
 * @param clear resets a protection that has tripped
 * @param listening the readings at rest, where they are asked for differently
 * @param resolutionQuery whose reply has as many decimals as the unit reads
 */
public record OutputPart(
        Set<Role> roles,
        Map<String, Optional<Boolean>> options,
        Set<String> modes,
        Optional<Template> select,
        List<Step> clear,
        List<Step> prepare,
        List<Safeguard> safeguards,
        Switch power,
        Readings readings,
        Optional<Readings> listening,
        Optional<Template> resolutionQuery,
        List<Variant> variants) {

    /**
     * A protection that an instrument may refuse.
     *
     * @param otherwise tried if the steps are refused, where firmware differs
     * @param undo sent after a refusal, to leave no half-armed mode behind
     * @param warning told to the operator whenever the condition holds
     */
    public record Safeguard(
            String name,
            Condition condition,
            List<Step> steps,
            List<Step> otherwise,
            List<Step> undo,
            Optional<String> warning) {}

    /** On, off, and why it went off. {@code shared} if one switch serves all outputs. */
    public record Switch(Template on, Template off, Query state, Map<String, Query> trips, boolean shared) {}

    /** What it measures. */
    public record Readings(Query volts, Query amps) {
        /** Whether one reply has both. */
        public boolean together() {
            return volts.ask().toString().equals(amps.ask().toString());
        }
    }

    /** Models with the same outputs, by port. A name that ends in a star stands for all that begin like it. */
    public record Variant(List<String> names, Map<String, Terminals> outputs) {
        boolean includes(String model) {
            return names.stream()
                    .anyMatch(name -> name.endsWith("*")
                            ? model.regionMatches(true, 0, name, 0, name.length() - 1)
                            : model.equalsIgnoreCase(name));
        }
    }

    /** One output of a model. The first range that holds a setpoint is used. */
    public record Terminals(Rating rating, List<Range> ranges) {}

    /** A range, and the word that selects it. */
    public record Range(String name, double volts, double amps) {}

    /** A model's outputs. For an unknown model, each port has the most that any model has there. */
    public Map<String, Terminals> outputs(String model) {
        for (Variant variant : variants) {
            if (!model.isEmpty() && variant.includes(model)) {
                return variant.outputs;
            }
        }
        Map<String, Terminals> most = new TreeMap<>();
        variants.forEach(variant ->
                variant.outputs.forEach((port, terminals) -> most.merge(port, terminals, OutputPart::better)));
        return most;
    }

    private static Terminals better(Terminals first, Terminals second) {
        Rating a = first.rating;
        Rating b = second.rating;
        return new Terminals(
                new Rating(
                        Math.max(a.maxVolts(), b.maxVolts()),
                        Math.max(a.maxAmps(), b.maxAmps()),
                        Math.max(a.maxWatts(), b.maxWatts()),
                        Math.min(a.ampsStep(), b.ampsStep()),
                        Math.min(a.voltsResolution(), b.voltsResolution()),
                        Math.min(a.voltsAccuracy(), b.voltsAccuracy()),
                        a.readsWhenOff() || b.readsWhenOff()),
                // Another model's range commands could be wrong for it, so its range is left alone.
                first.ranges.equals(second.ranges) ? first.ranges : List.of());
    }
}

package org.cellbench.plan.internal.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellbench.chemistry.Arguments;
import org.cellbench.chemistry.ChargeMethod;
import org.cellbench.chemistry.Chemistry;
import org.cellbench.chemistry.Envelope;
import org.cellbench.chemistry.Parameter;
import org.cellbench.chemistry.procedure.Drive;
import org.cellbench.chemistry.procedure.Formula;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.chemistry.procedure.Procedure;
import org.cellbench.chemistry.procedure.Reason;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.core.Location;
import org.cellbench.core.Nearest;
import org.cellbench.plan.MethodUse;
import org.cellbench.plan.model.Argument;
import org.cellbench.plan.model.Method;
import org.cellbench.text.Keys;

/** Compiles a {@code method} step: checks each argument against its parameter's description, then has the chemistry build it. */
final class MethodStep implements Arguments {
    private final Source source;
    private final Settings settings;
    private final Listing listing;
    private final Method step;

    private final Map<String, Location> places = new HashMap<>();
    private final Map<String, Double> values = new HashMap<>();
    private final Map<String, Double> derived = new ConcurrentHashMap<>();
    private final Map<String, String> choices = new HashMap<>();

    private List<Parameter> declared = List.of();

    MethodStep(Source source, Settings settings, Listing listing, Method step) {
        this.source = source;
        this.settings = settings;
        this.listing = listing;
        this.step = step;
    }

    Optional<Activities.Draft> compile() {
        Until until = new Until(source, step, "for", null, listing);
        new UntilReview(source, settings.fence(), Drive.charge(Formula.of(Double.NaN), Formula.of(Double.NaN)))
                .review(until);
        Location at = source.at(step);
        return source.read(at, Objects.requireNonNullElse(step.getName(), "none"), name -> {
            ChargeMethod method = find(name);
            declared = method.parameters();
            step.getArguments().forEach(argument -> take(method, argument));
            Procedure own =
                    method.recipe().build(source.cell(), this, source.findings(key -> places.getOrDefault(key, at)));
            listing.used(new MethodUse(at, method, this));
            if (!until.isWritten()) {
                heldVolts(own).ifPresent(volts -> settings.fence().reviewTarget(source, at, volts));
            }
            Envelope envelope = settings.fence().battery().envelope();
            // The plan's own -ΔV condition keeps the chemistry's delay on a method that has none.
            boolean senses = own.ends().flatMap(end -> end.when().measures()).anyMatch(Measure.MINUS_DELTA_V::equals);
            Procedure procedure = (senses || !envelope.peaks()
                            ? own
                            : own.detectingAfter(envelope.detectionDelaySeconds()))
                    .or(until.ends());
            return Activities.Draft.of(
                    method.name(),
                    procedure,
                    "Charge by " + method.name() + argumentsInWords() + until.inWords(),
                    settings);
        });
    }

    /** The voltage that the method holds until its current has tapered, if it does. */
    private static OptionalDouble heldVolts(Procedure procedure) {
        return procedure.phases().stream()
                .filter(phase ->
                        phase.ends().stream().anyMatch(end -> end.reason().equals(Reason.TAPER_CURRENT)))
                .mapToDouble(phase -> phase.drive().limit().constant())
                .max();
    }

    private String argumentsInWords() {
        return step.getArguments().stream()
                .map(argument -> ", " + argument.getName() + " " + source.inWords(argument.getValue()))
                .collect(Collectors.joining());
    }

    private ChargeMethod find(String name) {
        Chemistry chemistry = settings.fence().battery().chemistry();
        List<ChargeMethod> methods = chemistry.methods();
        return methods.stream()
                .filter(method -> method.name().equals(Keys.normal(name)))
                .findFirst()
                .orElseThrow(() -> new BadInputException("`" + name + "` is not a method for " + chemistry.title()
                        + ". "
                        + Nearest.hint(
                                name, methods.stream().map(ChargeMethod::name).toList())));
    }

    private void take(ChargeMethod method, Argument argument) {
        String name = Keys.normal(Objects.requireNonNullElse(argument.getName(), "?"));
        String text = Objects.requireNonNullElse(argument.getValue(), "");
        Location at = source.at(argument);
        Parameter parameter = method.parameters().stream()
                .filter(each -> each.name().equals(name) || each.alias().equals(name))
                .findFirst()
                .orElse(null);
        try {
            if (parameter == null) {
                List<String> known = Stream.concat(
                                method.parameters().stream().map(Parameter::name),
                                Stream.of("until", "limits", "record", "sample"))
                        .toList();
                throw new BadInputException("`" + argument.getName() + "` is not a parameter of `" + method.name()
                        + "`. " + Nearest.hint(name, known));
            } else if (places.put(parameter.name(), at) != null) {
                throw new BadInputException("`" + parameter.name() + "` and `" + parameter.alias()
                        + "` are the same parameter. Keep one of them.");
            } else if (text.isBlank()) {
                throw new BadInputException("`" + name + "` has no value. Give it one, or remove it.");
            } else if (parameter.choices().isEmpty()) {
                values.put(parameter.name(), quantity(parameter, text, at));
            } else {
                choices.put(parameter.name(), choice(parameter, text));
            }
        } catch (BadInputException e) {
            e.reportTo(source.problems(), at);
        }
    }

    private double quantity(Parameter parameter, String text, Location at) {
        Dimension dimension = parameter.dimension();
        double value = source.constant(parameter.name(), text, dimension);
        String usual = parameter.usual().toString();
        if (parameter.safe().least().isEmpty() && !dimension.equals(Dimension.TEMPERATURE)) {
            Source.requirePositive(parameter.name(), value);
        }
        String written = "`" + parameter.name() + ": " + text + "` is ";
        String cure = source.cell().series() > 1 && dimension.equals(Dimension.VOLTAGE) && !text.contains("cell")
                ? " Write `/cell` if it is meant for each cell."
                : " Correct it.";
        if (!parameter.safe().of(source.cell()).contains(value)) {
            throw new BadInputException(written + "unsafe: it must be " + parameter.safe()
                    + (usual.isEmpty() ? "." : ", and is usually " + usual + ".") + cure);
        } else if (!parameter.usual().of(source.cell()).contains(value)) {
            source.problems()
                    .warning(
                            at,
                            written + "outside the handbook's range, " + usual
                                    + ". Check it against the cell's data sheet.");
        }
        if (dimension.equals(Dimension.WARMING) || parameter.name().equals("temperature-cutoff")) {
            listing.needsThermometer(at);
        }
        return value;
    }

    private static String choice(Parameter parameter, String text) {
        String word = parameter.choices().contains("true") ? String.valueOf(Keys.flag(text)) : Keys.normal(text);
        if (!parameter.choices().contains(word)) {
            throw new BadInputException("`" + text + "` is not a choice of `" + parameter.name() + "`. "
                    + Nearest.hint(word, parameter.choices()));
        }
        return word;
    }

    @Override
    public boolean isGiven(Parameter parameter) {
        return places.containsKey(parameter.name());
    }

    @Override
    public double value(Parameter parameter) {
        Double value = values.getOrDefault(parameter.name(), derived.get(parameter.name()));
        if (value != null) {
            return value;
        }
        // The method's own list decides the default, since one parameter may have a default in one method and none in
        // another.
        return declared.stream()
                .filter(each ->
                        each.name().equals(parameter.name()) && !each.fallback().isEmpty())
                .findFirst()
                .map(each -> source.constant(each.name(), each.fallback(), each.dimension()))
                .orElse(Double.NaN);
    }

    @Override
    public double valueOr(Parameter parameter, double fallback) {
        if (Double.isNaN(value(parameter))) {
            derived.put(parameter.name(), fallback);
        }
        return value(parameter);
    }

    @Override
    public String choice(Parameter parameter) {
        return choices.getOrDefault(parameter.name(), parameter.fallback());
    }
}

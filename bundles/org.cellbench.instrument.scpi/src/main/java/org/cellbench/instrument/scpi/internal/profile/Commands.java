package org.cellbench.instrument.scpi.internal.profile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Nearest;
import org.cellbench.core.Problems;
import org.cellbench.text.Keys;
import org.cellbench.text.YamlNode;

/** Reads the commands of one part of a profile, which has its own values and conditions. Mistakes become problems. */
final class Commands {
    private static final Template MISSING = new Template("missing", Set.of());
    private static final int MOST_STEPS = 100;

    private final Set<String> values;
    private final Set<String> facts;
    private final Problems problems;

    Commands(Set<String> values, Set<String> facts, Problems problems) {
        this.values = values;
        this.facts = facts;
        this.problems = problems;
    }

    static Pattern pattern(String text) {
        try {
            return Pattern.compile(text, Pattern.CASE_INSENSITIVE);
        } catch (PatternSyntaxException e) {
            throw new BadInputException(
                    "`" + text + "` is not a regular expression: " + e.getDescription() + ". Correct it.");
        }
    }

    /** Reports a key that must be there and is not. */
    static void require(Keys keys, String key, String purpose, Problems problems) {
        if (!keys.has(key)) {
            problems.error(keys.at(), "`" + key + "` is missing. Add it: " + purpose + ".");
        }
    }

    /** Each single value of a list, converted. */
    static <T> List<T> each(Optional<YamlNode> list, String what, Function<String, T> convert, Problems problems) {
        List<T> converted = new ArrayList<>();
        for (YamlNode item : list.map(YamlNode::items).orElse(List.of())) {
            try {
                converted.add(convert.apply(item.text(what)));
            } catch (BadInputException e) {
                e.reportTo(problems, item.at());
            }
        }
        return converted;
    }

    static String oneOf(String word, Collection<String> known) {
        if (!known.contains(Keys.normal(word))) {
            throw new BadInputException("`" + word + "` will not do here. " + Nearest.hint(word, new TreeSet<>(known)));
        }
        return Keys.normal(word);
    }

    Optional<Template> optionalCommand(Keys keys, String key) {
        return keys.take(key, text -> new Template(text, values));
    }

    Template command(Keys keys, String key, String purpose) {
        require(keys, key, purpose, problems);
        return optionalCommand(keys, key).orElse(MISSING);
    }

    Query query(Keys keys, String key, String purpose) {
        require(keys, key, purpose, problems);
        return keys.take(key).map(this::query).orElse(plain(MISSING));
    }

    Query query(YamlNode node) {
        if (node instanceof YamlNode.Scalar) {
            return plain(template(node));
        }
        Keys keys = new Keys(node, "a query", problems);
        Query query = new Query(
                command(keys, "ask", "the query to send"),
                keys.take("field", text -> text.equals("last") ? -1 : Keys.count(text, 1, 99))
                        .orElse(0),
                keys.take("fields", text -> Keys.count(text, 1, 99)).orElse(0),
                keys.take("form", text -> oneOf(text, List.of("text", "hex", "byte")))
                        .map(form -> Query.Form.valueOf(form.toUpperCase(Locale.ROOT)))
                        .orElse(Query.Form.TEXT),
                keys.take("length", text -> Keys.count(text, 1, 99)).orElse(0),
                keys.take("bit").map(this::bits).orElse(Map.of()));
        keys.refuseRest();
        return query;
    }

    List<Step> steps(Keys keys, String key) {
        List<YamlNode> items = keys.take(key).map(YamlNode::items).orElse(List.of());
        if (items.size() > MOST_STEPS) {
            problems.error(items.get(0).at(), "`" + key + "` has more than " + MOST_STEPS + " steps. Shorten it.");
            return List.of();
        }
        return items.stream().map(this::step).toList();
    }

    Condition condition(Keys keys) {
        return new Condition(
                Set.copyOf(each(keys.take("when"), "when", word -> oneOf(word, facts), problems)),
                Set.copyOf(each(keys.take("unless"), "unless", word -> oneOf(word, facts), problems)));
    }

    private Step step(YamlNode node) {
        if (node instanceof YamlNode.Scalar) {
            Condition always = new Condition(Set.of(), Set.of());
            return new Step(Optional.of(template(node)), Optional.empty(), Optional.empty(), false, always);
        }
        Keys keys = new Keys(node, "a step", problems);
        boolean expects = keys.has("expect");
        boolean sends = keys.has("send");
        if (!keys.has("check") || !expects) {
            require(keys, expects ? "check" : "send", expects ? "the query to compare" : "the command", problems);
        }
        Step step = new Step(
                optionalCommand(keys, "send"),
                keys.take("check").map(this::query),
                keys.take("expect", text -> pattern(text.equals(Step.SAME_TYPE) ? Pattern.quote(text) : text)),
                keys.take("doubtful", Keys::flag).orElse(false),
                condition(keys));
        if (step.check().isPresent()
                && !expects
                && sends == step.send().isPresent()
                && step.level().isEmpty()) {
            problems.error(node.at(), "This step sends no number to compare its check with. Add `expect`.");
        }
        keys.refuseRest();
        return step;
    }

    private Template template(YamlNode scalar) {
        List<Template> read = each(Optional.of(scalar), "command", text -> new Template(text, values), problems);
        if (scalar.isEmpty()) {
            problems.error(scalar.at(), "A command was expected here. Write it in quotes.");
        }
        return read.isEmpty() ? MISSING : read.get(0);
    }

    private Map<String, List<Integer>> bits(YamlNode node) {
        Function<YamlNode, List<Integer>> numbers =
                list -> each(Optional.of(list), "bit", text -> Keys.count(text, 0, 31), problems);
        if (node instanceof YamlNode.Mapping byPort) {
            return byPort.entries().stream()
                    .collect(Collectors.toMap(YamlNode.Entry::key, entry -> numbers.apply(entry.value())));
        }
        return Map.of("", numbers.apply(node));
    }

    private static Query plain(Template ask) {
        return new Query(ask, 0, 0, Query.Form.TEXT, 0, Map.of());
    }
}

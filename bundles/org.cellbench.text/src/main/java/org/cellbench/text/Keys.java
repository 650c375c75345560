package org.cellbench.text;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Location;
import org.cellbench.core.Nearest;
import org.cellbench.core.Problems;

/**
 * Takes the keys of a mapping one by one and then reports those that nobody took, each with the nearest known key.
 * Letter case does not matter, and {@code _} or a space may stand for {@code -}.
 */
public final class Keys {
    private final Map<String, YamlNode.Entry> left = new LinkedHashMap<>();
    private final Set<String> known = new LinkedHashSet<>();
    private final Location at;
    private final String owner;
    private final Problems problems;

    /** Starts on a node; {@code owner} is how messages call it, such as "the cell". */
    public Keys(YamlNode node, String owner, Problems problems) {
        this.at = node.at();
        this.owner = owner;
        this.problems = problems;
        if (node instanceof YamlNode.Mapping mapping) {
            for (YamlNode.Entry entry : mapping.entries()) {
                YamlNode.Entry first = left.put(normal(entry.key()), entry);
                if (first != null) {
                    problems.error(
                            entry.at(),
                            "`" + entry.key() + "` was already given on line "
                                    + first.at().line() + ". Keep one of them.");
                }
            }
        } else if (!node.isEmpty()) {
            problems.error(
                    at,
                    "Keys were expected for " + owner + ". Write each as `key: value`, with a space after the colon.");
        }
    }

    public static String normal(String key) {
        return key.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    public Location at() {
        return at;
    }

    public boolean has(String key) {
        return left.containsKey(key);
    }

    public Optional<YamlNode> take(String key) {
        known.add(key);
        return Optional.ofNullable(left.remove(key)).map(YamlNode.Entry::value);
    }

    /** A single value, converted. A {@link BadInputException} from the conversion becomes a problem on its line. */
    public <T> Optional<T> take(String key, Function<String, T> convert) {
        return take(key).flatMap(node -> {
            try {
                return Optional.of(convert.apply(node.text(key)));
            } catch (BadInputException e) {
                e.reportTo(problems, node.at());
                return Optional.empty();
            }
        });
    }

    /** The keys that are still there, which then count as taken. */
    public List<YamlNode.Entry> takeRest() {
        List<YamlNode.Entry> rest = List.copyOf(left.values());
        left.clear();
        return rest;
    }

    /** Reports every key that was not taken. */
    public void refuseRest() {
        for (YamlNode.Entry entry : takeRest()) {
            problems.error(
                    entry.at(),
                    "`" + entry.key() + "` is not a key of " + owner + ". " + Nearest.hint(entry.key(), known));
        }
    }

    /** Reads yes or no in any of their usual spellings. */
    public static boolean flag(String text) {
        return switch (normal(text)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new BadInputException("`" + text + "` is neither true nor false. Write one of those.");
        };
    }

    /** Reads a whole number within bounds. */
    public static int count(String text, int least, int most) {
        String digits = text.strip().replaceFirst("\\.0$", "");
        if (digits.matches("\\d{1,9}") && Integer.parseInt(digits) >= least && Integer.parseInt(digits) <= most) {
            return Integer.parseInt(digits);
        }
        throw new BadInputException(
                "`" + text + "` will not do here. Write a whole number from " + least + " to " + most + ".");
    }
}

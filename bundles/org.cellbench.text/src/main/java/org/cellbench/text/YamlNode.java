package org.cellbench.text;

import java.util.List;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Location;

/** A piece of a YAML file that knows where it stands. Scalars stay text: the reader decides what they mean. */
public sealed interface YamlNode {
    Location at();

    /** A single value. An empty one, {@code ~} and {@code null} have empty text. */
    record Scalar(Location at, String text) implements YamlNode {}

    /** A list. */
    record Sequence(Location at, List<YamlNode> items) implements YamlNode {}

    /** Keys and values, in the file's order. */
    record Mapping(Location at, List<Entry> entries) implements YamlNode {}

    /** One key of a mapping, as it was written. */
    record Entry(Location at, String key, YamlNode value) {}

    /** The text of a single value; anything else is a {@link BadInputException} that names {@code what}. */
    default String text(String what) {
        if (this instanceof Scalar scalar) {
            return scalar.text();
        }
        throw new BadInputException(
                at(), "`" + what + "` takes a single value, not a list or keys. Write it as `" + what + ": value`.");
    }

    /** A list's items. A single item may stand without its list. */
    default List<YamlNode> items() {
        return isEmpty() ? List.of() : List.of(this);
    }

    default boolean isEmpty() {
        return this instanceof Scalar scalar && scalar.text().isEmpty();
    }
}

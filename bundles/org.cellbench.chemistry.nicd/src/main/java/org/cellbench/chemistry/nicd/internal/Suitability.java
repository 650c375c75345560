package org.cellbench.chemistry.nicd.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cellbench.chemistry.ChargeMethod;
import org.cellbench.chemistry.Findings;
import org.cellbench.core.Cell;

/** Which of the five common methods suits which of Panasonic's cell types. */
final class Suitability {
    private record Type(String title, List<String> best, List<String> acceptable) {}

    private static final List<String> RATED =
            List.of("semi-constant-current", "timer", "minus-delta-v", "dt-dt", "trickle");
    private static final Type STANDBY = new Type("standby", List.of("trickle"), List.of());
    private static final Map<String, Type> TYPES = Map.of(
            "N", new Type("standard", List.of("semi-constant-current"), List.of("timer")),
            "S", new Type("high capacity", List.of("minus-delta-v"), List.of("timer", "dt-dt")),
            "R", new Type("rapid charge", List.of("minus-delta-v"), List.of("semi-constant-current", "timer", "dt-dt")),
            "P", new Type("high rate", List.of("minus-delta-v", "dt-dt"), List.of("semi-constant-current", "timer")),
            "H", STANDBY,
            "K", STANDBY);

    private Suitability() {}

    /** The same method, with a warning on a cell that it does not suit. */
    static ChargeMethod checked(ChargeMethod method) {
        return new ChargeMethod(method.name(), method.summary(), method.parameters(), (cell, arguments, findings) -> {
            if (!suits(cell, method.name())) {
                findings.warning("method", "`" + method.name() + "` does not suit this cell. " + verdict(cell));
            }
            return method.recipe().build(cell, arguments, findings);
        });
    }

    static void review(Cell cell, Findings findings) {
        if (!cell.type().isEmpty() && typeOf(cell).isEmpty()) {
            findings.warning(
                    "type",
                    "Type `" + cell.type()
                            + "` is not known, so methods are not checked against it. Use N, S, R, P, H or K.");
        }
    }

    /** Any method suits a cell of no known type. */
    static boolean suits(Cell cell, String method) {
        return !RATED.contains(method)
                || typeOf(cell)
                        .map(type -> type.best.contains(method) || type.acceptable.contains(method))
                        .orElse(true);
    }

    /** A sentence on what suits the cell. */
    static String verdict(Cell cell) {
        return typeOf(cell)
                .map(type -> "Type " + cell.type() + " (" + type.title + ") is best charged by `"
                        + String.join("` or `", type.best) + "`"
                        + (type.acceptable.isEmpty()
                                ? "."
                                : ", and accepts `" + String.join("`, `", type.acceptable) + "`."))
                .orElse("The cell's type is not known: check on its data sheet that it is rated for this current.");
    }

    private static Optional<Type> typeOf(Cell cell) {
        return Optional.ofNullable(TYPES.get(cell.type().toUpperCase(Locale.ROOT)));
    }
}

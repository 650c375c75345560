package org.cellbench.report.internal.pdf;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellbench.report.internal.document.Block.Heading;
import org.cellbench.report.internal.document.Mark;

/**
 * A band across the page that is never split.
 *
 * @param keepWithNext no page ends after it
 * @param head what goes above it when it starts a page, as a table's head does
 * @param heading if it is one
 */
record Strip(double height, List<Mark> marks, boolean keepWithNext, Optional<Strip> head, Optional<Heading> heading) {
    Strip(double height, List<Mark> marks) {
        this(height, marks, false, Optional.empty(), Optional.empty());
    }

    static Strip gap(double height) {
        return new Strip(height, List.of());
    }

    /** Lines of text in one column, the first of whose boxes starts at {@code top}. */
    static List<Mark> lines(List<String> lines, Mark.Type type, double x, double top, Mark.Anchor anchor) {
        return IntStream.range(0, lines.size())
                .<Mark>mapToObj(
                        i -> new Mark.Label(x, top + i * leading(type) + type.size(), lines.get(i), type, anchor))
                .toList();
    }

    static double leading(Mark.Type type) {
        return 1.32 * type.size();
    }

    Strip kept(boolean withNext) {
        return new Strip(height, marks, withNext, head, heading);
    }

    Strip under(Strip itsHead) {
        return new Strip(height, marks, keepWithNext, Optional.of(itsHead), heading);
    }

    boolean isGap() {
        return marks.isEmpty();
    }
}

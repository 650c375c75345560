package org.cellbench.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cellbench.core.run.Criterion;
import org.cellbench.core.run.RunState;

/** What a run's criteria and its state add up to, from best to worst. */
public enum Verdict {
    /** It ran to its end and met each of its criteria, of which it had one at least. */
    PASS,
    /** It ran to its end, and had no criteria. */
    NOT_JUDGED,
    /** It has failed nothing so far, but was stopped or has not ended. */
    INCOMPLETE,
    /** It failed a criterion, or ended in a fault. */
    FAIL;

    public static Verdict of(RunState state, List<Criterion> criteria) {
        if (state == RunState.FAULTED || criteria.stream().anyMatch(criterion -> !criterion.passed())) {
            return FAIL;
        } else if (state != RunState.FINISHED) {
            return INCOMPLETE;
        }
        return criteria.isEmpty() ? NOT_JUDGED : PASS;
    }

    public static Verdict worst(Stream<Verdict> verdicts) {
        return verdicts.max(Comparator.naturalOrder()).orElse(NOT_JUDGED);
    }

    /** The spelling in JSON. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

package org.cellbench.chemistry;

import java.util.List;
import java.util.Optional;
import org.cellbench.core.Cell;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A family of cells. A plugin registers one as a service.
 *
 * <p>It is called only while a plan is checked, from any thread, and must do no I/O. What it returns is plain data, so
 * none of its code runs while a cell is being driven.
 */
@ConsumerType
public interface Chemistry {
    /** As plans spell it, such as {@code nimh}. */
    String id();

    /** As people spell it, such as {@code NiMH}. */
    String title();

    Envelope envelope(Cell cell);

    /** The main method first. */
    List<ChargeMethod> methods();

    /** Reviews the battery itself. Findings name keys of the plan's {@code cell}. */
    default void review(Cell cell, Findings findings) {}

    /** Reviews a step that drives the cell without a method. */
    default void review(Cell cell, Duty duty, Findings findings) {}

    /** Where the cell is meant to be used and stored. A plan that sets its chamber outside gets a warning. */
    default Optional<Climate> climate() {
        return Optional.empty();
    }

    /** Recommends one of the methods, if this chemistry gives advice. */
    default Optional<Advice> advise(Cell cell, Need need) {
        return Optional.empty();
    }
}

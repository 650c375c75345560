package org.cellbench.server.internal.http;

import java.util.List;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Problem;
import org.cellbench.remote.Finding;
import org.cellbench.remote.Replies;

/** A request that is not carried out, with the HTTP status that says so. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final transient List<Problem> problems;

    public Refusal(int status, String message) {
        super(message);
        this.status = status;
        this.problems = List.of();
    }

    public Refusal(int status, BadInputException cause) {
        super(cause.getMessage(), cause);
        this.status = status;
        this.problems = cause.problems();
    }

    Replies.Failure failure() {
        return new Replies.Failure(status, String.valueOf(getMessage()), Finding.of(problems));
    }
}

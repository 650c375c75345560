package org.cellbench.cli.internal;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cellbench.core.Problem;
import org.cellbench.text.json.Json;

/** Where a command's words go. Results go to standard output; progress and problems go to standard error. */
public final class Terminal {
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean json;

    Terminal(PrintWriter out, PrintWriter err, boolean json) {
        this.out = out;
        this.err = err;
        this.json = json;
    }

    /**
     * Prints a result.
     *
     * @param value maps, lists, text, numbers and booleans for {@code --json}; NaN and an empty Optional become null
     * @param text the same for people
     */
    public void result(Object value, Supplier<String> text) {
        if (json) {
            print(value, false);
        } else {
            out.println(printable(text.get().stripTrailing()));
        }
        out.flush();
    }

    public <T> void result(Columns<T> columns, List<T> rows) {
        result(columns.json(rows), () -> columns.text(rows));
    }

    /** Prints a result that is JSON in any case, indented for people to read. */
    public void document(Object value) {
        print(value, true);
        out.flush();
    }

    private void print(Object value, boolean indented) {
        Json.write(value, indented, out);
        out.println();
    }

    /** A line of progress or advice. */
    public void note(String line) {
        err.println(printable(line));
        err.flush();
    }

    public void problems(List<Problem> problems) {
        problems.forEach(problem -> note(problem.toString()));
    }

    /** Whether standard error is a terminal, on which a display can be redrawn. */
    public boolean isInteractive() {
        return Boolean.getBoolean("cellbench.terminal");
    }

    /** Sends a control sequence, which {@link #note} would not let through. */
    void control(String sequence) {
        err.print(sequence);
        err.flush();
    }

    /** A JSON object from keys and values in turn. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }

    /** Users' and instruments' text must not be able to command the terminal. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
    }
}

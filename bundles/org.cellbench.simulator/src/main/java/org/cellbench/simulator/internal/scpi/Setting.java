package org.cellbench.simulator.internal.scpi;

import java.util.function.Function;
import java.util.function.Supplier;

/** Something that one command sets and its query gives back. */
public interface Setting {
    /** Takes and checks the parameters, and returns what makes the change. */
    Runnable parse(Call call);

    String show(Call call);

    /** A setting whose change has a consequence. */
    default Setting then(Runnable consequence) {
        return of(
                call -> {
                    Runnable change = parse(call);
                    return () -> {
                        change.run();
                        consequence.run();
                    };
                },
                this::show);
    }

    /** The same setting with another answer to its query. */
    default Setting shownAs(Supplier<String> answer) {
        return of(this::parse, call -> answer.get());
    }

    static Setting of(Function<Call, Runnable> parser, Function<Call, String> answer) {
        return new Setting() {
            @Override
            public Runnable parse(Call call) {
                return parser.apply(call);
            }

            @Override
            public String show(Call call) {
                return answer.apply(call);
            }
        };
    }
}

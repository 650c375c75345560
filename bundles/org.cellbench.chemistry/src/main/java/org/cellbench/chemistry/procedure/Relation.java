package org.cellbench.chemistry.procedure;

/** How two values compare. Nothing holds of NaN. */
public enum Relation {
    BELOW("<"),
    AT_MOST("<="),
    EQUAL("=="),
    UNEQUAL("!="),
    AT_LEAST(">="),
    ABOVE(">");

    private final String symbol;

    Relation(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    public boolean holds(double left, double right) {
        return switch (this) {
            case BELOW -> left < right;
            case AT_MOST -> left <= right;
            case EQUAL -> left == right;
            case UNEQUAL -> left < right || left > right;
            case AT_LEAST -> left >= right;
            case ABOVE -> left > right;
        };
    }

    /** The relation with its sides swapped. */
    public Relation mirrored() {
        return switch (this) {
            case BELOW -> ABOVE;
            case AT_MOST -> AT_LEAST;
            case AT_LEAST -> AT_MOST;
            case ABOVE -> BELOW;
            case EQUAL, UNEQUAL -> this;
        };
    }

    /** Whether a rising left side comes to meet it. */
    public boolean isRising() {
        return this == AT_LEAST || this == ABOVE;
    }

    public boolean isFalling() {
        return this == AT_MOST || this == BELOW;
    }
}

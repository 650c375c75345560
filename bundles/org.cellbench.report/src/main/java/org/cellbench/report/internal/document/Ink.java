package org.cellbench.report.internal.document;

import java.util.List;

/** The report's colours. Those for series stay distinct to colour-blind readers. */
public enum Ink {
    TEXT(0x1c2430),
    MUTED(0x5b6675),
    RULE(0xb9c1cc),
    GRID(0xe3e7ec),
    PANEL(0xf2f4f7),
    PAPER(0xffffff),
    ACCENT(0x17406d),
    GOOD(0x1b7340),
    GOOD_TINT(0xe6f4eb),
    BAD(0xb3261e),
    BAD_TINT(0xfbeae8),
    CAUTION(0x8f5600),
    CAUTION_TINT(0xfdf1dc),
    BLUE(0x0072b2),
    PALE_BLUE(0x93bfdd),
    BLUE_TINT(0xdcebf5),
    ORANGE(0xe69f00),
    GREEN(0x009e73),
    RED(0xd55e00),
    PINK(0xcc79a7),
    SKY(0x56b4e9);

    public static final List<Ink> SERIES = List.of(BLUE, GREEN, ORANGE, RED, PINK, SKY);

    private final int rgb;

    Ink(int rgb) {
        this.rgb = rgb;
    }

    public int rgb() {
        return rgb;
    }

    /** A background for text in this ink. */
    public Ink tint() {
        return switch (this) {
            case GOOD -> GOOD_TINT;
            case BAD -> BAD_TINT;
            case CAUTION -> CAUTION_TINT;
            default -> PANEL;
        };
    }
}

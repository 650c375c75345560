package org.cellbench.text.table;

/** What stands between a number's whole part and its fraction. */
public enum DecimalMark {
    POINT,
    COMMA,
    /** Nothing has shown which it is. */
    UNKNOWN
}

package org.cellbench.chemistry.procedure;

/** Why a phase ends. These words are in JSON output and in stored runs; a plugin may add its own. */
public final class Reason {
    public static final String MINUS_DELTA_V = "minus-delta-v";
    public static final String DT_DT = "dt-dt";
    public static final String PLATEAU = "plateau";
    public static final String TEMPERATURE_CUTOFF = "temperature-cutoff";
    public static final String TEMPERATURE_WINDOW = "temperature-window";
    public static final String VOLTAGE_LIMIT = "voltage-limit";
    public static final String TIMER = "timer";
    public static final String TOTAL_TIMER = "total-timer";
    public static final String TRANSFER_TIMER = "transfer-timer";
    public static final String COMPLETION_TIMER = "completion-timer";
    public static final String TAPER_CURRENT = "taper-current";
    public static final String END_VOLTAGE = "end-voltage";
    /** A plan's own {@code until}. */
    public static final String CONDITION = "condition";

    private Reason() {}
}

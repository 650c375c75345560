package org.cellbench.exchange.internal;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellbench.core.run.StepLabel;

/** The text in a file's column of step types. Ours is {@code kind}, or {@code kind:phase}, and marks a check-up. */
public final class StepTypes {
    private static final String CHECK_UP = " [check-up]";
    private static final Pattern OURS = Pattern.compile("(?s)([a-z][a-z0-9-]*):(.+)");
    private static final Set<String> OUR_KINDS =
            Set.of("rest", "charge", "discharge", "hold", "pulse", "profile", "chamber", "prompt");
    private static final Pattern DISCHARGING = Pattern.compile("^d$|disch|dch|dischg|entlad|放电");
    private static final Pattern CHARGING = Pattern.compile("^c$|^cha$|charg|chg|laden|充电");
    private static final Pattern RESTING = Pattern.compile("^r$|rest|^pau|ocv|idle|搁置");

    private StepTypes() {}

    public static String text(StepLabel label) {
        return label.kind()
                + (label.phase().equals(label.kind()) ? "" : ":" + label.phase())
                + (label.checkUp() ? CHECK_UP : "");
    }

    /** The label of a step with this text, whose current shows it to be of the kind {@code seen}. */
    public static StepLabel label(int cycle, int step, String text, String seen) {
        boolean checkUp = text.endsWith(CHECK_UP);
        String type = checkUp ? text.substring(0, text.length() - CHECK_UP.length()) : text;
        Matcher ours = OURS.matcher(type);
        if (ours.matches()) {
            return new StepLabel(cycle, step, ours.group(1), ours.group(2), checkUp);
        } else if (OUR_KINDS.contains(type)) {
            return new StepLabel(cycle, step, type, type, checkUp);
        }
        String kind = seen;
        if (RESTING.matcher(type.toLowerCase(Locale.ROOT)).find()) {
            kind = "rest";
        } else if (seen.equals("rest") && direction(type) != 0) {
            kind = direction(type) > 0 ? "charge" : "discharge";
        }
        return new StepLabel(cycle, step, kind, type.length() > 1 ? type : kind, checkUp);
    }

    /** 1 if the text speaks of charging, -1 of discharging, else 0. */
    public static int direction(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return DISCHARGING.matcher(word).find() ? -1 : CHARGING.matcher(word).find() ? 1 : 0;
    }
}

package org.cellbench.exchange.internal.read;

/** Reads {@code 144:02:18}, {@code 1d 10:10:12.75} and {@code 0:00:01:500}. */
final class Durations {
    private static final int MOST_FIELDS = 4;
    private static final int LONGEST = 48;

    private Durations() {}

    /**
     * In seconds, or NaN if the text is no duration.
     *
     * @param leadSeconds the unit of the first of two fields, as in {@code 12:30}; NaN if it is not known
     */
    static double parse(String text, double leadSeconds) {
        double[] fields = new double[MOST_FIELDS];
        int last = 0;
        double days = 0;
        double place = 0;
        boolean digit = false;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next >= '0' && next <= '9') {
                fields[last] = place == 0 ? fields[last] * 10 + (next - '0') : fields[last] + (next - '0') / place;
                place *= 10;
            } else if (next == ':' && digit && place == 0 && last + 1 < MOST_FIELDS) {
                last++;
            } else if (last == 0 && digit && (next == 'd' || next == 'D' || next == '.' || next == '-')) {
                days = fields[0];
                fields[0] = 0;
            } else if ((next == '.' || next == ',') && place == 0 && last > 0) {
                place = 10;
            } else if (next != ' ' || digit) {
                return Double.NaN;
            }
            digit = next >= '0' && next <= '9';
        }
        if (last == 0 || !digit || fields[1] > 60 || text.length() > LONGEST) {
            return Double.NaN;
        } else if (last == 1) {
            return days * 86400 + (fields[0] + fields[1] / 60) * (place > 0 ? 60 : leadSeconds);
        }
        return days * 86400 + fields[0] * 3600 + fields[1] * 60 + fields[2] + fields[3] / 1000;
    }
}

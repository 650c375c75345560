package org.cellbench.exchange.internal.read;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellbench.exchange.ReadOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as a file writes it.
 *
 * @param first the day or the month
 * @param second the other of the two
 * @param order which is which, if the text shows it
 */
record DateText(int year, int first, int second, DateOrder order, double secondOfDay, Optional<ZoneOffset> offset) {
    private static final Pattern DATE_TIME = Pattern.compile(
            "(\\d{1,4}|[a-z]{3,9})([-/. ])(\\d{1,2}|[a-z]{3,9})[-/.,]? ?(\\d{1,4})"
                    + "(?:[t, ]+(\\d\\d?):(\\d\\d?)(?::(\\d\\d?(?:[.,]\\d+)?))? ?([ap]m)? ?(z|utc|[+-]\\d\\d:?\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final int MONTHS_A_YEAR = 12;

    static Optional<DateText> parse(String text) {
        Matcher parts = DATE_TIME.matcher(text);
        if (!parts.matches() || parts.start(4) == parts.end(3)) {
            return Optional.empty();
        }
        try {
            int a = number(parts.group(1));
            int b = number(parts.group(3));
            int c = number(parts.group(4));
            DateText date = a > 31
                    ? new DateText(a, b, c, DateOrder.MDY, secondOfDay(parts), offset(parts.group(9)))
                    : new DateText(
                            c < 70 ? c + 2000 : c < 100 ? c + 1900 : c,
                            a,
                            b,
                            order(parts, a, b),
                            secondOfDay(parts),
                            offset(parts.group(9)));
            return date.secondOfDay <= 86401 && date.day(DateOrder.DMY).getYear() > 1000
                    ? Optional.of(date)
                    : Optional.empty();
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private static int number(String field) {
        return Character.isDigit(field.charAt(0))
                ? Integer.parseInt(field)
                : MONTHS.indexOf(field.substring(0, 3).toLowerCase(Locale.ROOT)) + 1;
    }

    private static DateOrder order(Matcher parts, int a, int b) {
        if (Character.isLetter(parts.group(1).charAt(0)) || b > MONTHS_A_YEAR) {
            return DateOrder.MDY;
        }
        boolean dayFirst = Character.isLetter(parts.group(3).charAt(0))
                || a > MONTHS_A_YEAR
                || parts.group(2).equals(".");
        return dayFirst ? DateOrder.DMY : DateOrder.UNKNOWN;
    }

    private static double secondOfDay(Matcher parts) {
        if (parts.group(5) == null) {
            return 0;
        }
        int hour = Integer.parseInt(parts.group(5));
        if (parts.group(8) != null) {
            hour = hour % 12 + (parts.group(8).equalsIgnoreCase("pm") ? 12 : 0);
        }
        double seconds =
                parts.group(7) == null ? 0 : Double.parseDouble(parts.group(7).replace(',', '.'));
        return hour * 3600 + Integer.parseInt(parts.group(6)) * 60 + seconds;
    }

    private static Optional<ZoneOffset> offset(@Nullable String text) {
        return Optional.ofNullable(text)
                .map(stated -> Character.isLetter(stated.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(stated));
    }

    LocalDate day(DateOrder otherwise) {
        boolean dayFirst = (order == DateOrder.UNKNOWN ? otherwise : order) == DateOrder.DMY;
        return LocalDate.of(year, dayFirst ? second : first, dayFirst ? first : second);
    }

    /** Unix time. An hour that the zone has twice is taken the second time if the first is before {@code notBefore}. */
    double seconds(DateOrder otherwise, ZoneId zone, double notBefore) {
        double local = day(otherwise).toEpochDay() * 86400.0 + secondOfDay;
        double seconds = Double.NaN;
        List<ZoneOffset> offsets = offset.map(List::of)
                .orElseGet(() ->
                        zone.getRules().getValidOffsets(LocalDateTime.ofEpochSecond((long) local, 0, ZoneOffset.UTC)));
        for (ZoneOffset each : offsets) {
            seconds = Double.isNaN(seconds) || seconds < notBefore ? local - each.getTotalSeconds() : seconds;
        }
        return seconds;
    }
}

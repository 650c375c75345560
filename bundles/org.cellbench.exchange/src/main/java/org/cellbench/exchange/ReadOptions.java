package org.cellbench.exchange;

import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import org.cellbench.text.table.DecimalMark;

/**
 * What a user says about a file where the file itself does not.
 *
 * @param format an importer's id, or empty to go by the content
 * @param columns the heading of a field's column
 * @param units the unit of a field's column
 * @param zone of time stamps that name none
 * @param part which of the tests in the file to read, from 1; 0 for all
 * @param facts for the header, such as {@code cell-id}, {@code lot}, {@code chemistry}, {@code capacity} and {@code
 *     series}
 */
public record ReadOptions(
        String format,
        Map<Field, String> columns,
        Map<Field, String> units,
        DecimalMark decimalMark,
        DateOrder dateOrder,
        Optional<ZoneId> zone,
        boolean dischargePositive,
        int part,
        Map<String, String> facts) {
    public static final ReadOptions NONE = new ReadOptions(
            "", Map.of(), Map.of(), DecimalMark.UNKNOWN, DateOrder.UNKNOWN, Optional.empty(), false, 0, Map.of());

    /** How to read {@code 01/02/2024}. */
    public enum DateOrder {
        DMY,
        MDY,
        UNKNOWN
    }
}

package org.cellbench.instrument.driver;

import java.util.List;
import java.util.stream.Stream;

/**
 * Who an instrument says it is. A field that it does not give is empty.
 *
 * @param reply its own words
 */
public record Identity(String maker, String model, String serialNumber, String firmware, String reply) {
    /** Reads a reply to {@code *IDN?}. A fifth field goes with the firmware; a reply without commas is all model. */
    public static Identity parse(String reply) {
        List<String> fields = Stream.of(reply.split(",", 4)).map(String::strip).toList();
        if (fields.size() == 1) {
            return new Identity("", fields.get(0), "", "", reply);
        }
        return new Identity(
                fields.get(0),
                fields.get(1),
                fields.size() > 2 ? fields.get(2) : "",
                fields.size() > 3 ? fields.get(3) : "",
                reply);
    }

    /** Whether both can be the same unit. Its firmware may have been updated. */
    public boolean isSameUnit(Identity other) {
        return maker.equalsIgnoreCase(other.maker)
                && model.equalsIgnoreCase(other.model)
                && serialNumber.equalsIgnoreCase(other.serialNumber);
    }

    /** Such as "RIGOL TECHNOLOGIES DP832, serial number DP8A1". */
    @Override
    public String toString() {
        boolean numbered = !serialNumber.isEmpty() && !serialNumber.equals("0");
        return (maker + " " + model).strip() + (numbered ? ", serial number " + serialNumber : "");
    }
}

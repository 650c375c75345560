package org.cellbench.instrument.scpi.internal.profile;

import java.util.List;
import java.util.Map;

/**
 * A question, and where its answer lies in the reply.
 *
 * @param field of a reply with commas, from 1, or from its end if negative; 0 takes the reply whole
 * @param fields how many the reply must have; 0 for any number
 * @param length of a reply that has no terminator; 0 for a line
 * @param bits of a status word by port, any of which means yes; the empty port stands for all
 */
public record Query(Template ask, int field, int fields, Form form, int length, Map<String, List<Integer>> bits) {
    /** How a reply is written. */
    public enum Form {
        TEXT,
        HEX,
        /** One raw byte. */
        BYTE
    }

    public List<Integer> bits(String port) {
        return bits.getOrDefault(port, bits.getOrDefault("", List.of()));
    }
}

package org.cellbench.text.json;

/**
 * Marks a public record that is written as a JSON object, with a key for each component: {@code chargeAh} is {@code
 * charge_ah}. A component may be text, a number, a boolean, an {@link java.time.Instant}, another such record, or an
 * Optional, List or Map of those. NaN and an empty Optional are null.
 */
public interface JsonObject {}

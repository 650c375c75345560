package org.cellbench.instrument.scpi.internal.profile;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cellbench.instrument.driver.Role;

/** One family of instruments, as its file describes it. docs/profiles.md explains each part. */
public record Profile(
        String id,
        String description,
        Greeting greeting,
        Conversation conversation,
        List<Requirement> requirements,
        List<Step> start,
        Optional<OutputPart> output,
        Optional<MeterPart> meter,
        Optional<RelayPart> relay,
        Optional<ChamberPart> chamber) {

    /**
     * How the family says who it is.
     *
     * @param matches what its replies contain; a generic profile has none. Named groups give the identity's fields
     * @param detect what picks the driver when none is named
     */
    public record Greeting(List<Step> wake, String ask, Optional<Pattern> matches, Optional<Pattern> detect) {}

    /**
     * The manners of an exchange.
     *
     * @param serial further settings, for a serial port only
     * @param acknowledge what every accepted setting is answered with, where settings are answered
     * @param slowGap the pause after a setting for a unit that turns out to drop commands
     */
    public record Conversation(
            Map<String, String> link,
            Map<String, String> serial,
            Optional<String> errors,
            Optional<Pattern> acknowledge,
            Optional<Duration> slowGap) {}

    /**
     * A meter's inputs.
     *
     * @param setUp by what an input measures
     * @param scan sent when the inputs to scan change
     * @param read asked once for all inputs, or for each if it has {@code {n}}
     * @param open whether a thermocouple is broken, where its reading does not show that
     */
    public record MeterPart(
            List<String> inputs,
            Map<Role, List<Step>> setUp,
            List<Step> scan,
            Map<Role, Template> read,
            Optional<Query> open,
            Duration perInput,
            double voltsResolution) {}

    /** Something that must be so before anything else is sent, and what the operator can do if it is not. */
    public record Requirement(String check, Pattern expect, String cure) {}

    /** Relays. */
    public record RelayPart(List<String> ports, Template close, Template open, Query closed) {}

    /** A climate chamber. */
    public record ChamberPart(Query celsius, Optional<Query> alarms, List<Step> set) {}
}

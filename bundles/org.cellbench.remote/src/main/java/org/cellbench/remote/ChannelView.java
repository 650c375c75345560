package org.cellbench.remote;

import java.util.Optional;
import org.cellbench.text.json.JsonObject;
import org.cellbench.text.json.Meaning;

/** A channel, what it can do, and its latest run. */
public record ChannelView(
        String name,
        @Meaning("No run holds it") boolean free,
        @Meaning("Null without a supply") double maxChargeA,
        @Meaning("Null without a load") double maxDischargeA,
        boolean thermometer,
        boolean chamber,
        Optional<RunView> run)
        implements JsonObject {}

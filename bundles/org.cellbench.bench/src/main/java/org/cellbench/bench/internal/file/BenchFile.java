package org.cellbench.bench.internal.file;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/** What a bench file says. Instruments and channels are in the file's order. */
public record BenchFile(
        String name, Map<String, InstrumentEntry> instruments, List<ChannelEntry> channels, Duration giveUpAfter) {}

package org.cellbench.bench.internal.file;

import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.Model;
import org.cellbench.instrument.link.LinkSettings;

/**
 * What is known of an instrument once it has a driver.
 *
 * @param title for messages: its model where that is known, else its driver
 * @param sampleSeconds the pauses that one reading of an output takes
 */
public record Known(String driver, String title, Model model, double sampleSeconds) {
    public static Known of(InstrumentEntry entry, Driver driver, String modelName, Model model) {
        LinkSettings link = driver.settings(entry.address()).with(entry.settings());
        double seconds = link.queryGap().plus(link.readDelay()).toNanos() / 1e9 * driver.queriesPerSample();
        return new Known(driver.id(), modelName.isEmpty() ? driver.id() : modelName, model, seconds);
    }
}

package org.cellbench.exchange;

import org.cellbench.text.table.Table;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** Reads the rows that a format puts between its measurements. One instance reads a file once, from the top. */
@ConsumerType
public interface Interludes {
    /** Whether the table's row is no measurement. It may say where the rows after it belong. */
    boolean takes(Table row, Place place);

    /** Where the following rows belong. */
    @ProviderType
    interface Place {
        void cycle(int number);

        void step(int number, String type);
    }
}

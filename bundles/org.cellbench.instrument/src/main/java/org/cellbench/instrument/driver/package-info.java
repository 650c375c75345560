/** What a driver implements. Calls block, and all calls for one instrument come from one thread at a time, so a driver needs no locks, threads or retries. Values are in volts, amperes, watts, ohms and degrees Celsius. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.instrument.driver;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

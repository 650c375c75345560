package example.plugin;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.cellbench.core.Setpoint;
import org.cellbench.instrument.channel.Protection;
import org.cellbench.instrument.driver.Identity;
import org.cellbench.instrument.driver.Instrument;
import org.cellbench.instrument.driver.Output;
import org.cellbench.instrument.link.InstrumentException;
import org.cellbench.instrument.link.Wire;

/** Talks to one load. Cellbench calls it from one thread at a time, and does the retrying and the reconnecting. */
final class ExampleInstrument implements Instrument, Output {
    private static final int MOST_LATE_REPLIES = 3;
    private static final double SETTING_STEP = 0.001;
    /** Instruments report an overload as a huge number. */
    private static final double OVERLOAD = 1e9;

    private final Wire wire;

    ExampleInstrument(Wire wire) {
        this.wire = wire;
    }

    @Override
    public Identity identify() throws InstrumentException {
        String reply = wire.ask("*IDN?");
        for (int late = 0; !reply.matches("\\p{Alpha}.*,.*,.*"); late++) {
            if (late == MOST_LATE_REPLIES) {
                throw InstrumentException.reading("does not say who it is.");
            }
            reply = wire.readLine(Duration.ZERO);
        }
        return Identity.parse(reply);
    }

    @Override
    public Output output(String port, Map<String, Boolean> options) {
        return this;
    }

    @Override
    public void prepare(Setpoint setpoint, Protection protection) throws InstrumentException {
        wire.send("FUNC CURR");
        set("CURR", setpoint.amps());
        // Arm the load's own cut-off at setpoint.limitVolts() here, and drop this warning.
        wire.warn("has no cut-off of its own, so only this computer stops a discharge.");
    }

    @Override
    public void switchOn() throws InstrumentException {
        wire.send("INP ON");
    }

    @Override
    public void switchOff() throws InstrumentException {
        wire.send("INP OFF");
    }

    @Override
    public boolean isOn() throws InstrumentException {
        return number("INP?") != 0;
    }

    @Override
    public double volts() throws InstrumentException {
        return number("MEAS:VOLT?");
    }

    /** A load reports what it sinks as positive; to Cellbench, positive charges the cell. */
    @Override
    public double amps() throws InstrumentException {
        return -number("MEAS:CURR?");
    }

    private void set(String command, double value) throws InstrumentException {
        // Without Locale.ROOT a German computer would send a decimal comma.
        String line = String.format(Locale.ROOT, "%s %.3f", command, value);
        wire.send(line);
        if (Math.abs(number(command + "?") - value) > SETTING_STEP) {
            throw InstrumentException.refused("did not take `" + line + "`.");
        }
    }

    private double number(String query) throws InstrumentException {
        String reply = wire.ask(query);
        if (!reply.matches("[+-]?\\d+(\\.\\d*)?([eE][+-]?\\d+)?") || Math.abs(Double.parseDouble(reply)) > OVERLOAD) {
            throw InstrumentException.reading("answered `" + query + "` with no usable number.");
        }
        return Double.parseDouble(reply);
    }
}

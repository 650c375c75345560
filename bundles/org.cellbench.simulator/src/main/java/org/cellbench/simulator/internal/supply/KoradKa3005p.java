package org.cellbench.simulator.internal.supply;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellbench.simulator.internal.device.Device;
import org.cellbench.simulator.internal.device.Framing;
import org.cellbench.simulator.internal.device.Medium;
import org.cellbench.simulator.internal.device.Meter;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.fault.Fault;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.Level;
import org.cellbench.simulator.internal.scpi.Settings;

/** A Korad KA3005P: no terminators, no error queue, and silence for whatever it does not like. */
public final class KoradKa3005p extends Device {
    private static final String KEYWORD = "\\*IDN|[VI]SET|[VI]OUT|STATUS|(?<![VI])OUT|O[VC]P|BEEP|RCL|SAV";
    /** A number has no end of its own: the next command or a silence ends it. */
    private static final Framing UNTERMINATED =
            new Framing(Pattern.compile("(?s)((?:OUT|O[VC]P|BEEP)[01]|.+?(?:\\?|(?=" + KEYWORD + ")))"), 0.01, "");

    private static final Pattern SET_VOLTS = Pattern.compile("VSET1:(\\d{1,2}(?:\\.\\d{1,2})?)");
    private static final Pattern SET_AMPS = Pattern.compile("ISET1:(\\d(?:\\.\\d{1,3})?)");
    private static final Meter VOLTMETER = new Meter(0.01, 0.002, Notation.printf("%05.2f"));
    private static final Meter AMMETER = new Meter(0.001, 0.0004, Notation.fixed(3));

    private final Settings settings = new Settings();
    private final Output output = new Output(
            settings,
            new Rating(31, 0, 5.1, 0.01, 0.001),
            VOLTMETER.notation(),
            AMMETER.notation(),
            Set.of(Output.Trait.FUSE));
    private final Flag beep = settings.flag(true);
    private boolean wasInVoltageLimit = true;
    private boolean identified;

    public KoradKa3005p(Nameplate nameplate) {
        super(nameplate);
    }

    @Override
    protected Optional<String> execute(String message, Medium medium) {
        if (output.isOn()) {
            wasInVoltageLimit = !output.isInCurrentLimit();
        }
        Optional<String> reply = query(message);
        if (reply.isEmpty() && !set(message)) {
            reject(message, "ignored");
        }
        return reply;
    }

    private Optional<String> query(String message) {
        return Optional.ofNullable(
                switch (message) {
                    case "*IDN?" -> identify();
                    case "VSET1?" -> output.setVolts.show();
                    // Once it has been asked who it is, a letter of that answer follows.
                    case "ISET1?" -> output.setAmps.show() + (identified ? "K" : "");
                    case "VOUT1?" -> read(VOLTMETER, output.isOn() ? Math.max(0, output.volts()) : 0);
                    case "IOUT1?" -> read(AMMETER, output.amps() > 2 * AMMETER.resolution() ? output.amps() : 0);
                    case "STATUS?" -> Character.toString(status());
                    default -> null;
                });
    }

    private String identify() {
        identified = true;
        return "KORADKA3005P" + firmware("V2.0", "V1.3");
    }

    private int status() {
        return Flag.bit(0, wasInVoltageLimit)
                | Flag.bit(4, beep.isOn())
                | Flag.bit(5, output.ocpArmed.isOn())
                | Flag.bit(6, output.isOn())
                | Flag.bit(7, output.ovpArmed.isOn());
    }

    private boolean set(String message) {
        switch (message) {
            case "OUT0", "OUT1" -> {
                output.clearTrips();
                output.selected.set(message.endsWith("1"));
            }
            case "OVP0", "OVP1" -> output.ovpArmed.set(message.endsWith("1"));
            case "OCP0", "OCP1" -> output.ocpArmed.set(message.endsWith("1"));
            case "BEEP0", "BEEP1" -> beep.set(message.endsWith("1"));
            default -> {
                return set(SET_VOLTS.matcher(message), output.setVolts)
                        || set(SET_AMPS.matcher(message), output.setAmps);
            }
        }
        return true;
    }

    private static boolean set(Matcher command, Level level) {
        boolean valid = command.matches() && level.allows(Double.parseDouble(command.group(1)));
        if (valid) {
            level.set(Double.parseDouble(command.group(1)));
        }
        return valid;
    }

    @Override
    protected void powerOn() {
        settings.reset();
        identified = false;
    }

    @Override
    public List<Output> terminals() {
        return List.of(output);
    }

    @Override
    public Framing framing(Medium medium) {
        return faults().has(Fault.NEEDS_TERMINATOR) ? Framing.LF : UNTERMINATED;
    }

    @Override
    protected boolean shows(Fault fault) {
        return fault == Fault.NEEDS_TERMINATOR || super.shows(fault);
    }

    @Override
    public double pauseSeconds(String message) {
        return 0.05;
    }

    @Override
    protected double handlingSeconds() {
        return 0.03;
    }
}

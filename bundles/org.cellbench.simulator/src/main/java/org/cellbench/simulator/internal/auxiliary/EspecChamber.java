package org.cellbench.simulator.internal.auxiliary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cellbench.simulator.internal.device.Device;
import org.cellbench.simulator.internal.device.Framing;
import org.cellbench.simulator.internal.device.Medium;
import org.cellbench.simulator.internal.device.Meter;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;
import org.cellbench.simulator.internal.fault.Fault;
import org.cellbench.simulator.internal.wiring.Station;

/** An Espec chamber with a P300 controller. It answers every command, and has no {@code *IDN?}. */
public final class EspecChamber extends Device {
    private static final Framing CRLF = Framing.lines("\r\n", "\r\n");
    private static final Pattern ADDRESS = Pattern.compile("^\\d{1,2},");
    private static final Pattern TEMPERATURE = Pattern.compile("([SHL])(-?\\d{1,3}(?:\\.\\d+)?)");
    private static final Meter THERMOMETER = new Meter(0.1, 0.03, Notation.fixed(1));
    private static final double COLDEST = -45;
    private static final double HOTTEST = 160;
    private static final double DRIVEN_KELVIN_PER_SECOND = 0.1;
    private static final double DRIFT_KELVIN_PER_SECOND = 0.002;

    private final List<Station> stations = new ArrayList<>();
    private double roomCelsius = 23;
    private String mode = "STANDBY";
    private double setpoint = 23;
    private double upperLimit = HOTTEST;
    private double lowerLimit = COLDEST;
    private double startCelsius = roomCelsius;
    private double startTime;

    public EspecChamber(Nameplate nameplate) {
        super(nameplate);
    }

    /** Puts a cell inside. The room is as warm as the cell's air was. */
    public void connect(Station station) {
        roomCelsius = station.ambientCelsius();
        startCelsius = roomCelsius;
        stations.add(station);
        station.enclose(this::celsiusAt);
    }

    private double celsiusAt(double time) {
        boolean running = mode.equals("CONSTANT");
        double reach = (time - startTime) * (running ? DRIVEN_KELVIN_PER_SECOND : DRIFT_KELVIN_PER_SECOND);
        return startCelsius + Math.max(-reach, Math.min(reach, (running ? setpoint : roomCelsius) - startCelsius));
    }

    /** Lets the cells live up to now, before the air takes another course. */
    private void changeCourse() {
        stations.forEach(station -> station.update(now()));
        startCelsius = celsiusAt(now());
        startTime = now();
    }

    @Override
    protected Optional<String> execute(String message, Medium medium) {
        String command = ADDRESS.matcher(message.replace(" ", "").toUpperCase(Locale.ROOT))
                .replaceFirst("");
        String reply = command.contains("?")
                ? query(command)
                : set(command).map(why -> "NA:" + why).orElse("OK:" + message);
        if (reply.startsWith("NA:")) {
            reject(message, reply);
        }
        return Optional.of(reply);
    }

    private String query(String command) {
        boolean alarm = faults().has(Fault.CHAMBER_ALARM);
        Notation degrees = THERMOMETER.notation();
        return switch (command) {
            case "ROM?" -> "P3ARCCN " + firmware("30.00STD", "20.00STD");
            case "TYPE?" -> "T,P-310," + degrees.write(HOTTEST);
            case "TEMP?" ->
                String.join(
                        ",", measured(), degrees.write(setpoint), degrees.write(upperLimit), degrees.write(lowerLimit));
            case "MON?" -> String.join(",", measured(), "", mode, alarm ? "1" : "0");
            case "MODE?" -> mode;
            case "ALARM?" -> alarm ? "1,2" : "0";
            case "KEYPROTECT?" -> "OFF";
            case "HUMI?" -> "NA:INVALID REQ";
            default -> "NA:CMD ERR";
        };
    }

    private String measured() {
        return read(THERMOMETER, celsiusAt(now()));
    }

    /** Returns why it refuses, if it does. */
    private Optional<String> set(String command) {
        String[] parts = command.split(",", 2);
        String value = parts.length > 1 ? parts[1] : "";
        changeCourse();
        return switch (parts[0]) {
            case "TEMP" -> setTemperatures(value);
            case "MODE" -> setMode(value);
            case "POWER" -> setMode(value.equals("ON") ? "CONSTANT" : value.equals("OFF") ? value : "");
            default -> Optional.of("CMD ERR");
        };
    }

    private Optional<String> setMode(String wanted) {
        if (!List.of("OFF", "STANDBY", "CONSTANT").contains(wanted)) {
            return Optional.of("PARA ERR");
        } else if (wanted.equals("CONSTANT") && faults().has(Fault.CHAMBER_ALARM)) {
            return Optional.of("CHB NOT READY");
        }
        mode = wanted;
        return Optional.empty();
    }

    private Optional<String> setTemperatures(String values) {
        if (values.isEmpty() || !TEMPERATURE.matcher(values).replaceAll("").isEmpty()) {
            return Optional.of("PARA ERR");
        }
        Map<String, Double> given = new HashMap<>();
        TEMPERATURE.matcher(values).results().forEach(one -> given.put(one.group(1), Double.valueOf(one.group(2))));
        double wanted = given.getOrDefault("S", setpoint);
        double upper = given.getOrDefault("H", upperLimit);
        double lower = given.getOrDefault("L", lowerLimit);
        if (lower < COLDEST || wanted < lower || wanted > upper || upper > HOTTEST) {
            return Optional.of("DATA OUT OF RANGE");
        }
        setpoint = Math.rint(wanted * 10) / 10;
        upperLimit = upper;
        lowerLimit = lower;
        return Optional.empty();
    }

    @Override
    protected boolean shows(Fault fault) {
        return fault == Fault.CHAMBER_ALARM || fault == Fault.FRONT_PANEL || fault == Fault.FRONT_PANEL_OFF;
    }

    @Override
    protected void suffer(Fault fault) {
        changeCourse();
        switch (fault) {
            case CHAMBER_ALARM, FRONT_PANEL_OFF -> mode = "STANDBY";
            case FRONT_PANEL -> setpoint = Math.min(upperLimit, setpoint + 10);
            default -> super.suffer(fault);
        }
    }

    @Override
    protected void powerOn() {
        mode = "STANDBY";
    }

    @Override
    public Framing framing(Medium medium) {
        return CRLF;
    }

    @Override
    protected double handlingSeconds() {
        return 0.1;
    }
}

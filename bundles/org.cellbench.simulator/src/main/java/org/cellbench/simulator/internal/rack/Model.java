package org.cellbench.simulator.internal.rack;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Nearest;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.simulator.internal.auxiliary.EspecChamber;
import org.cellbench.simulator.internal.auxiliary.RelayCard;
import org.cellbench.simulator.internal.device.Device;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.load.GenericLoad;
import org.cellbench.simulator.internal.load.ItechFrameLoad;
import org.cellbench.simulator.internal.load.ItechLoad;
import org.cellbench.simulator.internal.load.RigolDl3031a;
import org.cellbench.simulator.internal.load.SiglentSdl1020x;
import org.cellbench.simulator.internal.meter.GenericVoltmeter;
import org.cellbench.simulator.internal.meter.Keithley2700;
import org.cellbench.simulator.internal.meter.KeysightDaq;
import org.cellbench.simulator.internal.meter.SrsSr630;
import org.cellbench.simulator.internal.smu.Keithley2400;
import org.cellbench.simulator.internal.smu.Keithley2450;
import org.cellbench.simulator.internal.supply.GenericSupply;
import org.cellbench.simulator.internal.supply.KeysightE3600;
import org.cellbench.simulator.internal.supply.KeysightE36312a;
import org.cellbench.simulator.internal.supply.KeysightN6700;
import org.cellbench.simulator.internal.supply.KoradKa3005p;
import org.cellbench.simulator.internal.supply.RigolDp832;
import org.cellbench.simulator.internal.supply.RohdeSchwarzHmp4040;
import org.cellbench.simulator.internal.supply.RohdeSchwarzNgl202;
import org.cellbench.simulator.internal.supply.SiglentSpd;

/**
 * A kind of instrument that a rack can hold.
 *
 * @param id the id of its driver
 * @param prefix of the names that its units get
 */
record Model(String id, String prefix, Set<Role> roles, Function<Nameplate, Device> maker) {
    private static final Set<Role> SUPPLY = Set.of(Role.SUPPLY);
    private static final Set<Role> LOAD = Set.of(Role.LOAD);
    private static final Set<Role> BOTH = Set.of(Role.SUPPLY, Role.LOAD);
    private static final Set<Role> METER = Set.of(Role.THERMOMETER, Role.AMBIENT, Role.VOLTMETER, Role.CELL_TAPS);

    private static final List<Model> ALL = List.of(
            new Model("rigol-dp800", "psu", SUPPLY, RigolDp832::new),
            new Model("siglent-spd3303x", "psu", SUPPLY, SiglentSpd::spd3303x),
            new Model("siglent-spd1000x", "psu", SUPPLY, SiglentSpd::spd1168x),
            new Model("keysight-e36300", "psu", SUPPLY, KeysightE36312a::new),
            new Model("keysight-e3631a", "psu", SUPPLY, KeysightE3600::e3631a),
            new Model("keysight-e364xa", "psu", SUPPLY, KeysightE3600::e3644a),
            new Model("keysight-n6700", "psu", SUPPLY, KeysightN6700::new),
            new Model("rs-hmp4040", "psu", SUPPLY, RohdeSchwarzHmp4040::new),
            new Model("rs-ngl200", "psu", BOTH, RohdeSchwarzNgl202::new),
            new Model("korad-ka3005p", "psu", SUPPLY, KoradKa3005p::new),
            new Model("generic-supply", "psu", SUPPLY, GenericSupply::new),
            new Model("rigol-dl3000", "load", LOAD, RigolDl3031a::new),
            new Model("siglent-sdl1000x", "load", LOAD, SiglentSdl1020x::new),
            new Model("bk-8600", "load", LOAD, ItechLoad::bk8600),
            new Model("itech-it8500", "load", LOAD, ItechLoad::it8512),
            new Model("itech-it8500-binary", "load", LOAD, ItechFrameLoad::new),
            new Model("generic-load", "load", LOAD, GenericLoad::new),
            new Model("keithley-2400", "smu", BOTH, Keithley2400::new),
            new Model("keithley-2450", "smu", BOTH, Keithley2450::new),
            new Model("keysight-34970a", "daq", METER, KeysightDaq::hp34970a),
            new Model("keysight-daq970a", "daq", METER, KeysightDaq::daq970a),
            new Model("keithley-2700", "daq", METER, Keithley2700::new),
            new Model("srs-sr630", "daq", METER, SrsSr630::new),
            new Model("generic-voltmeter", "dmm", METER, GenericVoltmeter::new),
            new Model("generic-relay", "relay", Set.of(Role.RELAY), RelayCard::new),
            new Model("espec-chamber", "chamber", Set.of(Role.CHAMBER), EspecChamber::new));

    static List<String> ids(Role role) {
        return ALL.stream()
                .filter(model -> model.roles.contains(role))
                .map(Model::id)
                .toList();
    }

    static Model of(String id, Role role) {
        return ALL.stream()
                .filter(model -> model.id.equalsIgnoreCase(id) && model.roles.contains(role))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The rack has no `" + id + "` that can be a channel's "
                        + BenchFile.key(role) + ". " + Nearest.hint(id, ids(role))));
    }

    boolean isSourceMeasureUnit() {
        return prefix.equals("smu");
    }
}

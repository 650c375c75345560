package org.cellbench.simulator.internal.load;

import java.util.List;
import java.util.Map;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;

/** A Siglent SDL1020X-E, which has no register that tells of a trip. */
public final class SiglentSdl1020x extends ScpiLoad {
    private static final Map<String, String> MODE_NAMES =
            Map.of("CURR", "CURRENT", "VOLT", "VOLTAGE", "RES", "RESISTANCE", "POW", "POWER");

    public SiglentSdl1020x(Nameplate nameplate) {
        super(nameplate, 150, 30, 200, Notation.fixed(6));
        source("FUNCtion", mode().then(() -> input.test.selected.set(false)));
        source("CURRent:IRANGe", range("A", 5, 30, false, input.setAmps));
        for (String mode : List.of("VOLTage", "POWer", "RESistance", "BATTery")) {
            source(mode + ":IRANGe", range("A", 5, 30, false));
        }
        for (String mode : List.of("CURRent", "VOLTage", "POWer", "RESistance", "BATTery")) {
            source(mode + ":VRANGe", range("V", 36, 150, false));
        }
        source("{RESistance|BATTery}:RRANGe", settings.choice("UPPER", "HIGH", "MIDDLE", "LOW"));
        source("VOLTage[:LEVel]:ON", input.onVolts);
        source("VOLTage:LATCh[:STATe]", input.latch);
        commands.setting("SYSTem:SENSe[:STATe]", input.sense);
        commands.setting("SENSe:AVERage:COUNt", settings.count(6, 14, 6));
        addSlew();
        addSoftProtections();
        addBatteryMode();
    }

    private void addBatteryMode() {
        BatteryMode test = input.test;
        commands.action("[SOURce:]BATTery:FUNC", () -> test.selected.set(true));
        commands.query("[SOURce:]BATTery:FUNC", test.selected::show);
        source(
                "BATTery:MODE",
                test.mode
                        .then(() -> test.level.limitTo(test.mode.is("CURR") ? 30 : test.mode.is("POW") ? 200 : 10_000))
                        .shownAs(test.mode::longForm));
        source("BATTery:LEVel", test.level);
        source("BATTery:VOLTage", test.stopVolts);
        source("BATTery:CAPability", test.stopMilliampHours);
        source("BATTery:TIMer", test.stopSeconds);
        source("BATTery:VOLTage:STATe", test.stopsOnVolts);
        source("BATTery:CAPability:STATe", test.stopsOnCharge);
        source("BATTery:TIMer:STATe", test.stopsOnTime);
        commands.query("[SOURce:]BATTery:DISCHArg:CAPability", call -> notation.write(test.milliampHours()));
        commands.query("[SOURce:]BATTery:DISCHArg:TIMer", call -> notation.write(test.seconds()));
    }

    @Override
    String modeName(String shortForm) {
        return MODE_NAMES.getOrDefault(shortForm, shortForm);
    }

    @Override
    protected String identity() {
        return "Siglent Technologies,SDL1020X-E," + serial("SDL13GCX") + ",1.1.1.21";
    }
}

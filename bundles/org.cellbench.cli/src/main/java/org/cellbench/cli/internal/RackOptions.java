package org.cellbench.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Cell;
import org.cellbench.core.Dimension;
import org.cellbench.core.Nearest;
import org.cellbench.core.Quantity;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.instrument.simulation.RackLayout.Sensor;
import org.cellbench.instrument.simulation.RackLayout.Timing;
import org.cellbench.instrument.simulation.RackLayout.Via;
import org.cellbench.instrument.simulation.RackLayout.Wiring;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a rack holds. */
final class RackOptions {
    private static final String MODELS = "MODEL";

    @Option(names = "--channels", paramLabel = "N", description = "How many cells. Default: 8.")
    private int channels = 8;

    @Option(
            names = "--chemistry",
            split = ",",
            paramLabel = "ID",
            description = "nicd, nimh, liion or leadacid. Default: nimh.")
    private List<String> chemistries = List.of("nimh");

    @Option(names = "--capacity", paramLabel = "CHARGE", description = "Of each cell. Default: 2000mAh.")
    private String capacity = "2000 mAh";

    @Option(names = "--series", paramLabel = "N", description = "Cells in each string. Default: 1.")
    private int series = 1;

    @Option(names = "--seed", paramLabel = "N", description = "Of the cells' spread and the noise.")
    private long seed = 1;

    @Option(names = "--sim", paramLabel = "KEY=VALUE", description = "A condition of the cells, such as soc=20%%.")
    private Map<String, String> conditions = new LinkedHashMap<>();

    @Option(
            names = "--transport",
            split = ",",
            paramLabel = "KIND",
            description = "tcp, serial, vxi11, hislip, prologix or prologix-serial. Default: tcp.")
    private List<String> transports = List.of("tcp");

    @Option(
            names = "--portmapper",
            paramLabel = "PORT",
            description = "Also answer VXI-11 port look-ups; 111 is usual.")
    private @Nullable Integer portmapper;

    @Option(names = "--supply", split = ",", paramLabel = MODELS, description = "Or none. Default: rigol-dp800.")
    private String[] supplies = {};

    @Option(names = "--load", split = ",", paramLabel = MODELS, description = "Or none. Default: rigol-dl3000.")
    private String[] loads = {};

    @Option(
            names = "--thermometer",
            split = ",",
            paramLabel = MODELS,
            description = "Or none. Default: keysight-34970a.")
    private String[] thermometers = {};

    @Option(names = "--ambient", split = ",", paramLabel = MODELS, description = "Reads the air beside each cell.")
    private String[] ambients = {};

    @Option(names = "--voltmeter", split = ",", paramLabel = MODELS, description = "Reads each cell's voltage.")
    private String[] voltmeters = {};

    @Option(names = "--cell-taps", split = ",", paramLabel = MODELS, description = "Reads each cell of a string.")
    private String[] cellTaps = {};

    @Option(names = "--relay", split = ",", paramLabel = MODELS, description = "Isolates each cell.")
    private String[] relays = {};

    @Option(names = "--chamber", split = ",", paramLabel = MODELS, description = "Holds the cells.")
    private String[] chambers = {};

    @Option(names = "--sensor", paramLabel = "KIND", description = "k, j, t, millivolts or thermistor. Default: k.")
    private String sensor = "k";

    @Option(
            names = "--wiring",
            paramLabel = "KIND",
            description = "Of the supplies: ideal, direct or diode. Default: ideal.")
    private String wiring = "ideal";

    @Option(names = "--leads", paramLabel = "OHMS", description = "Each instrument's lead resistance. Default: 0ohm.")
    private String leads = "0 ohm";

    @Option(
            names = "--timing",
            paramLabel = "KIND",
            description = "instant (no delays, no pauses needed), strict (hasty commands are lost) or real (and replies"
                    + " take their time). Default: strict.")
    private String timing = "strict";

    @Option(names = "--fault", paramLabel = "FAULT", description = "Such as \"drop-link psu1 after 30 s for 5 s\".")
    private List<String> faults = new ArrayList<>();

    RackLayout layout() {
        double ampHours = Quantity.parse(capacity, Dimension.CHARGE) / 3600;
        if (!(ampHours > 0) || series < 1) {
            throw new BadInputException("--capacity and --series must be above zero.");
        }
        Via[] vias = transports.stream()
                .map(word -> choice("--transport", word, Via.values()))
                .toArray(Via[]::new);
        if (vias.length == 0 || chemistries.isEmpty()) {
            throw new BadInputException("--transport and --chemistry need a value.");
        }
        RackLayout layout = new RackLayout()
                .channels(channels)
                .cells(chemistries.stream()
                        .map(id -> Cell.of(plain(id), ampHours, series))
                        .toList())
                .seed(seed)
                .transports(vias[0], Arrays.copyOfRange(vias, 1, vias.length))
                .sensor(choice("--sensor", sensor, Sensor.values()))
                .wiring(choice("--wiring", wiring, Wiring.values()))
                .timing(choice("--timing", timing, Timing.values()))
                .leadOhms(Quantity.parse(leads, Dimension.RESISTANCE));
        models().forEach((role, ids) -> {
            if (ids.length > 0) {
                layout.models(role, ids);
            }
        });
        conditions.forEach(layout::condition);
        faults.forEach(layout::fault);
        return portmapper == null ? layout : layout.portmapper(portmapper);
    }

    private Map<Role, String[]> models() {
        return Map.of(
                Role.SUPPLY, supplies,
                Role.LOAD, loads,
                Role.THERMOMETER, thermometers,
                Role.AMBIENT, ambients,
                Role.VOLTMETER, voltmeters,
                Role.CELL_TAPS, cellTaps,
                Role.RELAY, relays,
                Role.CHAMBER, chambers);
    }

    static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Li-ion is liion, and VXI-11 is vxi11. */
    private static String plain(String word) {
        return word.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    private static <T extends Enum<T>> T choice(String option, String written, T[] choices) {
        return Stream.of(choices)
                .filter(choice -> plain(choice.name()).equals(plain(written)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(option + " cannot be `" + written + "`. "
                        + Nearest.hint(
                                written,
                                Stream.of(choices).map(RackOptions::word).toList())));
    }
}

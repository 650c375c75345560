package org.cellbench.transport.serial.internal;

import gnu.io.NRSerialPort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What this computer calls its serial ports. */
final class PortNames {
    private static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");
    private static final Pattern USB_PORT = Pattern.compile("tty(USB|ACM)\\d+|cu\\.(usb|SLAB|wch).*");

    private final Path devices;

    PortNames(Path devices) {
        this.devices = devices;
    }

    /** The name to open an address's port by. Links are followed afresh, as a port may have come back renumbered. */
    String usable(String board) throws IOException {
        String name = real(board);
        if (WINDOWS) {
            return name;
        }
        Path port = Path.of(name);
        if (!Files.exists(port)) {
            throw new IOException("There is no port " + name + ". Check that the adapter is plugged in;"
                    + " `cellbench discover` lists the ports.");
        } else if (Files.isRegularFile(port) || Files.isDirectory(port)) {
            throw new IOException(name + " is not a serial port. `cellbench discover` lists the ports.");
        } else if (!Files.isReadable(port) || !Files.isWritable(port)) {
            throw new IOException(
                    "You may not open " + name + ". Join the group that owns it (often dialout) and log in again.");
        }
        return name;
    }

    String real(String board) {
        if (board.matches("\\d{1,3}")) {
            // VISA counts from 1, as Windows does.
            return WINDOWS
                    ? "COM" + board
                    : devices.resolve("ttyS" + (Integer.parseInt(board) - 1)).toString();
        }
        try {
            return WINDOWS ? board : Path.of(board).toRealPath().toString();
        } catch (IOException | InvalidPathException absent) {
            return board;
        }
    }

    /** The ports on USB, each by the name that is likeliest to last: by-id, else by-path, else the kernel's own. */
    List<String> present() {
        if (WINDOWS) {
            return NRSerialPort.getAvailableSerialPorts().stream().sorted().toList();
        }
        Map<String, String> byRealName = new TreeMap<>();
        Stream.of(
                        entries(devices)
                                .filter(port -> USB_PORT.matcher(
                                                port.getFileName().toString())
                                        .matches()),
                        entries(devices.resolve("serial/by-path")),
                        entries(devices.resolve("serial/by-id")))
                .flatMap(ports -> ports.map(Path::toString))
                .forEach(name -> byRealName.put(real(name), name));
        return List.copyOf(byRealName.values());
    }

    private static Stream<Path> entries(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList().stream();
        } catch (IOException noSuchFolder) {
            return Stream.empty();
        }
    }
}

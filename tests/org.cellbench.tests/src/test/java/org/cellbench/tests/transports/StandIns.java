package org.cellbench.tests.transports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cellbench.tests.Product;

/** Compiles the C stand-ins for a vendor's VISA library and for the kernel's USBTMC driver. */
public final class StandIns {
    private StandIns() {}

    /** {@code name} is {@code visa} or {@code usbtmc}. */
    public static Path compile(String name, Path folder) {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "Skipped: the stand-ins are written for Linux");
        Path source = Product.checkout().resolve("tests/org.cellbench.tests/src/test/c/" + name + ".c");
        Path library = folder.resolve("lib" + name + ".so");
        try {
            Process gcc = new ProcessBuilder(
                            "gcc", "-shared", "-fPIC", "-Wall", "-Werror", "-o", library.toString(), source.toString())
                    .redirectErrorStream(true)
                    .start();
            String said = new String(gcc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(gcc.waitFor()).as(said).isZero();
            return library;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("This test needs gcc and the C library's headers", e);
        }
    }

    /** The port of a raw socket's address. */
    public static String port(String address) {
        return address.split("::", -1)[2];
    }

    /** Lays a USB instrument into a folder that stands for the root of the file system. */
    public static void plugIn(Path root, int number, String serial, String deviceFile) throws IOException {
        Path device = root.resolve("sys/devices/usb1/1-" + number);
        Path usbInterface = Files.createDirectories(device.resolve("1-" + number + ":1.0"));
        Files.writeString(device.resolve("idVendor"), "1ab1\n");
        Files.writeString(device.resolve("idProduct"), "0e11\n");
        Files.writeString(device.resolve("serial"), serial + "\n");
        Files.writeString(usbInterface.resolve("bInterfaceNumber"), "00\n");
        Path entry = Files.createDirectories(root.resolve("sys/class/usbmisc/usbtmc" + number));
        Files.createSymbolicLink(entry.resolve("device"), usbInterface);
        Files.writeString(Files.createDirectories(root.resolve("dev")).resolve("usbtmc" + number), deviceFile);
    }
}

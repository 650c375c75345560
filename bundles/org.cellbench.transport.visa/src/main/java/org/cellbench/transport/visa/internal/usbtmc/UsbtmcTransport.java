package org.cellbench.transport.visa.internal.usbtmc;

import com.sun.jna.Native;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.Link;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.instrument.link.Transport;
import org.cellbench.transport.visa.internal.MessageLink;
import org.cellbench.transport.visa.internal.library.LibraryTransport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Opens {@code USB0::vendor::product::serial::INSTR} on Linux. A vendor's VISA takes its instruments away from the
 * kernel's driver, so one that the kernel does not have is left to that library.
 */
@Component(service = Transport.class)
public final class UsbtmcTransport implements Transport {
    private final LibraryTransport vendor;
    private final Path root;
    private final String libc;

    @Activate
    public UsbtmcTransport(@Reference LibraryTransport vendor) {
        this(vendor, Path.of("/"), "c");
    }

    /** With the folder that holds {@code sys} and {@code dev}, and the C library. */
    public UsbtmcTransport(LibraryTransport vendor, Path root, String libc) {
        this.vendor = vendor;
        this.root = root;
        this.libc = libc;
    }

    @Override
    public String description() {
        return "Linux USBTMC (USB0::vendor::product::serial::INSTR)";
    }

    @Override
    public boolean accepts(Address address) {
        if (!address.scheme().equals("USB")) {
            return false;
        }
        UsbDevice.of(address);
        return System.getProperty("os.name", "").equals("Linux");
    }

    /** The device is looked up afresh, since its number changes when it is plugged in again. */
    @Override
    public Link open(Address address, LinkSettings settings) throws IOException {
        UsbDevice wanted = UsbDevice.of(address);
        Map<String, UsbDevice> present = UsbDevice.present(root.resolve("sys"));
        List<String> files = present.keySet().stream()
                .filter(file -> wanted.matches(Objects.requireNonNull(present.get(file))))
                .toList();
        if (files.isEmpty() && vendor.isInstalled()) {
            return vendor.open(address, settings);
        } else if (files.size() != 1) {
            throw new IOException((files.isEmpty()
                            ? "No such USB instrument is plugged in. Check the cable, and that its menu is set to USBTMC."
                            : "Several USB instruments fit. Give the serial number and the interface of one.")
                    + listed(present.values()));
        }
        try {
            return new UsbtmcLink(
                    Native.load(libc, Libc.class),
                    root.resolve("dev").resolve(files.get(0)),
                    MessageLink.millis(settings.timeout()));
        } catch (LinkageError e) {
            throw new IOException("Native calls do not work here (" + e.getMessage() + "). Use the LAN port.", e);
        }
    }

    @Override
    public List<Address> discover() {
        return UsbDevice.present(root.resolve("sys")).values().stream()
                .map(UsbDevice::address)
                .toList();
    }

    private static String listed(Collection<UsbDevice> devices) {
        return devices.isEmpty()
                ? ""
                : devices.stream()
                        .map(device -> device.address().text())
                        .collect(Collectors.joining(", ", " These are there: ", "."));
    }
}

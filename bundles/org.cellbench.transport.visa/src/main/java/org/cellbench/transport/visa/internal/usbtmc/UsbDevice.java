package org.cellbench.transport.visa.internal.usbtmc;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cellbench.instrument.link.Address;
import org.cellbench.transport.visa.internal.Fields;

/**
 * A USB instrument's interface, as an address names it or as sysfs lists it.
 *
 * @param serial empty if the instrument has none
 */
record UsbDevice(int vendor, int product, String serial, OptionalInt interfaceNumber) {
    /** In an address, in place of a serial number: the only such instrument there is. */
    private static final String ANY_SERIAL = "?*";

    private static final int HEX = 16;

    /** Throws a {@link BadInputException} if the address is malformed. */
    static UsbDevice of(Address address) {
        Fields fields = new Fields(address, "USB0::0x1AB1::0x0E11::DL3A123456::INSTR");
        fields.requireParts(2, 4);
        List<String> parts = address.parts();
        return new UsbDevice(
                fields.number(parts.get(0), 0, Character.MAX_VALUE, "a vendor id"),
                fields.number(parts.get(1), 0, Character.MAX_VALUE, "a product id"),
                parts.size() > 2 ? parts.get(2) : ANY_SERIAL,
                parts.size() > 3
                        ? OptionalInt.of(fields.number(parts.get(3), 0, 255, "an interface"))
                        : OptionalInt.empty());
    }

    /** Those that the kernel's driver has, by the name of their device file. */
    static Map<String, UsbDevice> present(Path sysfs) {
        Map<String, UsbDevice> devices = new TreeMap<>();
        try (Stream<Path> entries = Files.list(sysfs.resolve("class/usbmisc"))) {
            entries.filter(entry -> entry.getFileName().toString().matches("usbtmc\\d+"))
                    .forEach(entry -> read(entry)
                            .ifPresent(device -> devices.put(entry.getFileName().toString(), device)));
        } catch (IOException noneYet) {
            // The folder appears with the first device.
        }
        return devices;
    }

    boolean matches(UsbDevice present) {
        return vendor == present.vendor
                && product == present.product
                && (serial.equals(ANY_SERIAL) || serial.equalsIgnoreCase(present.serial))
                && (interfaceNumber.isEmpty() || interfaceNumber.equals(present.interfaceNumber));
    }

    Address address() {
        int number = interfaceNumber.orElse(0);
        return Address.parse(String.format(
                Locale.ROOT,
                "USB0::0x%04X::0x%04X::%s%s::INSTR",
                vendor,
                product,
                serial.matches("[!-9;-~][ -9;-~]{0,200}") ? serial : ANY_SERIAL,
                number == 0 ? "" : "::" + number));
    }

    /** The entry's device is the interface, and that one's parent is the instrument. */
    private static Optional<UsbDevice> read(Path entry) {
        try {
            Path usbInterface = entry.resolve("device").toRealPath();
            Path serial = usbInterface.resolveSibling("serial");
            return Optional.of(new UsbDevice(
                    Integer.parseInt(text(usbInterface.resolveSibling("idVendor")), HEX),
                    Integer.parseInt(text(usbInterface.resolveSibling("idProduct")), HEX),
                    Files.exists(serial) ? text(serial) : "",
                    OptionalInt.of(Integer.parseInt(text(usbInterface.resolve("bInterfaceNumber")), HEX))));
        } catch (IOException | NumberFormatException unplugged) {
            return Optional.empty();
        }
    }

    private static String text(Path attribute) throws IOException {
        return Files.readString(attribute, StandardCharsets.ISO_8859_1).trim();
    }
}

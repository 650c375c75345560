package org.cellbench.transport.serial.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PortNamesTest {
    @TempDir
    Path devices;

    private Path link(String name, String port) throws IOException {
        Path link = devices.resolve("serial").resolve(name);
        Files.createDirectories(link.getParent());
        Files.deleteIfExists(link);
        return Files.createSymbolicLink(link, devices.resolve(port));
    }

    @BeforeEach
    void plugIn() throws IOException {
        for (String port : List.of("ttyS0", "ttyUSB0", "ttyUSB1", "ttyACM0")) {
            Files.createFile(devices.resolve(port));
        }
    }

    @Test
    void eachUsbPortIsListedOnceByItsMostLastingName() throws IOException {
        link("by-path/usb-1", "ttyUSB0");
        Path byId = link("by-id/twin-adapter", "ttyUSB0");
        Path byPath = link("by-path/usb-2", "ttyUSB1");
        assertThat(new PortNames(devices).present())
                .containsExactlyInAnyOrder(
                        byId.toString(),
                        byPath.toString(),
                        devices.resolve("ttyACM0").toString());
    }

    @Test
    void aLastingNameFollowsAPortThatComesBackRenumbered() throws IOException {
        PortNames names = new PortNames(devices);
        assertThat(names.real(link("by-id/adapter", "ttyUSB0").toString())).endsWith("ttyUSB0");
        assertThat(names.real(link("by-id/adapter", "ttyUSB1").toString())).endsWith("ttyUSB1");
    }

    @Test
    void anOrdinaryFileIsNeverWrittenTo() {
        assertThatThrownBy(() ->
                        new PortNames(devices).usable(devices.resolve("ttyS0").toString()))
                .hasMessageContaining("is not a serial port");
    }
}

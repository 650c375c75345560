package org.cellbench.instrument.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.cellbench.core.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "TCPIP0::192.0.2.5::5025::SOCKET | TCPIP | 0 | 192.0.2.5 5025 | true",
                "tcpip::[2001:db8::1]::5025::socket | TCPIP | '' | [2001:db8::1] 5025 | true",
                "TCPIP::192.0.2.5::hislip0::INSTR | TCPIP | '' | 192.0.2.5 hislip0 | false",
                "192.0.2.5:5555 | TCPIP | '' | 192.0.2.5 5555 | true",
                "ASRL/dev/serial/by-path/pci-0000:00:14.0-usb-0:1:1.0::INSTR | ASRL | /dev/serial/by-path/pci-0000:00:14.0-usb-0:1:1.0 | '' | false",
                "ASRLCOM3::INSTR | ASRL | COM3 | '' | false",
                "/dev/ttyUSB0 | ASRL | /dev/ttyUSB0 | '' | false",
                "USB::0x1234::125::A22-5::INSTR | USB | '' | 0x1234 125 A22-5 | false",
                "GPIB::10 | GPIB | '' | 10 | false"
            })
    void isSplitIntoItsParts(String text, String scheme, String board, String parts, boolean socket) {
        Address address = Address.parse(text);
        assertThat(List.of(address.scheme(), address.board(), String.join(" ", address.parts()), address.socket()))
                .containsExactly(scheme, board, parts, socket);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "psu", "192.0.2.5", "TCPIP::::5025::SOCKET", "ASRL1\n*RST"})
    void whatIsNoAddressIsRefused(String text) {
        assertThatThrownBy(() -> Address.parse(text)).isInstanceOf(BadInputException.class);
    }
}

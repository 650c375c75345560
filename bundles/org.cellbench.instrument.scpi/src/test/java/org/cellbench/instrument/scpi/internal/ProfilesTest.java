package org.cellbench.instrument.scpi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cellbench.core.BadInputException;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.Identity;
import org.cellbench.instrument.driver.Rating;
import org.cellbench.instrument.driver.Role;
import org.cellbench.instrument.link.InstrumentException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfilesTest {
    private static final String ACME = """
            driver: acme-ps100
            identity: {matches: "ACME,PS100"}
            supply:
              prepare:
                - {send: "V {volts:0.00}", check: "V?"}
                - {send: "I {amps}", check: "I?"}
              switch-on: "OUT 1"
              switch-off: "OUT 0"
              is-on: "OUT?"
              volts: "VOUT?"
              amps: "IOUT?"
            models:
              - {model: PS100, outputs: {1: {volts: 18 V, amps: 2 A}}}
            """;

    private final Profiles profiles = new Profiles();

    @TempDir
    Path folder;

    private Driver install(String text) throws IOException {
        return profiles.install(Files.writeString(folder.resolve("acme.yaml"), text));
    }

    @Test
    void everyBuiltInProfileIsListedAndReadsUnderItsOwnName() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/profiles"))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".yaml")))
                    .containsExactlyInAnyOrderElementsOf(
                            profiles.ids().stream().map(id -> id + ".yaml").toList());
        }
        profiles.ids()
                .forEach(id -> assertThat(profiles.find(id).orElseThrow().id()).isEqualTo(id));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "RIGOL TECHNOLOGIES,DP811A,DP8D1,00.01.16 | rigol-dp800",
                "rigol technologies, dl3021, DL3A1, 00.01.05 | rigol-dl3000",
                "Siglent Technologies,SPD3303X-E,SPD3X1,1.01,V3.0 | siglent-spd3303x",
                "Siglent Technologies,SPD1305X,SPD1X1,2.1,V1.0 | siglent-spd1000x",
                "Siglent Technologies,SDL1020X-E,SDL1,1.1 | siglent-sdl1000x",
                "Agilent Technologies,E3631A,0,2.1-5.0-1.0 | keysight-e3631a",
                "Keysight Technologies,E36312A,MY1,1.0 | keysight-e36300",
                "HAMEG,HMP4040,0123,HW50020001/SW2.51 | rs-hmp4040",
                "Rohde&Schwarz,NGL202,3638.3376k03/100000,02.016 | rs-ngl200",
                "KORADKA3005PV2.0 | korad-ka3005p",
                "KORAD KA3005P V5.8 SN:03379314 | korad-ka3005p",
                "TENMA 72-2540 V2.1 | korad-ka3005p",
                "RND 320-KA3005P V5.5 | korad-ka3005p",
                "B&K PRECISION, 8600, 6021, 1.32-1.37 | bk-8600",
                "ITECH Ltd., IT8512+, 0001, 1.21-1.28 | itech-it8500",
                "KEITHLEY INSTRUMENTS INC.,MODEL 2400,1,C30   Mar 17 2006/A02  /K/J | keithley-2400",
                "KEITHLEY INSTRUMENTS,MODEL 2450,04,1.7 | keithley-2450",
                "KEITHLEY INSTRUMENTS INC.,MODEL 2701,1,D02 | keithley-2700",
                "StanfordResearchSystems,SR630,00,1.5 | srs-sr630",
                "NA:CMD ERR | espec-chamber"
            })
    void anIdentityPicksExactlyOneDriver(String reply, String driver) {
        assertThat(profiles.ids())
                .filteredOn(id -> profiles.find(id).orElseThrow().recognises(Identity.parse(reply)))
                .containsExactly(driver);
    }

    @ParameterizedTest
    @CsvSource({"DP832, 3, 5, 3", "dp821a, 2, 8, 10", "'', 1, 60, 10", "DP899, 3, 5, 3"})
    void rangesAreTheModelsOrElseTheFamilysMost(String model, String port, double volts, double amps) {
        Rating rating = profiles.find("rigol-dp800")
                .orElseThrow()
                .model(model)
                .port(Role.SUPPLY, port)
                .orElseThrow()
                .rating();
        assertThat(List.of(rating.maxVolts(), rating.maxAmps())).containsExactly(volts, amps);
    }

    @Test
    void aFileBecomesADriverUntilItIsRemoved() throws IOException {
        Driver driver = install(ACME);
        assertThat(profiles.find("acme-ps100")).containsSame(driver);
        assertThat(driver.models()).containsExactly("PS100");
        profiles.remove(folder.resolve("acme.yaml"));
        assertThat(profiles.ids()).doesNotContain("acme-ps100");
    }

    @Test
    void aBrokenEditLeavesTheEarlierDriverInPlace() throws IOException {
        Driver driver = install(ACME);
        assertThatThrownBy(() -> install("driver: [")).isInstanceOf(BadInputException.class);
        assertThat(profiles.find("acme-ps100")).containsSame(driver);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{amps} | {amp} | 6 | Did you mean `amps`",
                "{amps} | {amps | 6 | braces",
                "is-on: | is-no: | 9 | Did you mean `is-on`",
                "18 V | 18 A | 13 | is not a voltage",
                "ACME,PS100 | ACME(, | 2 | not a regular expression",
                ", check: \"V?\" | '' | 4 | limits the voltage and reads it back",
                "OUT 0 | OUT 0\\nOUT 1 | 8 | one line",
                "acme-ps100 | Acme PS | 1 | cannot name a driver",
                "\"I?\" | \"I?\", when: charging | 6 | Use one of"
            })
    void aMistakeIsReportedOnItsLine(String right, String wrong, int line, String words) {
        assertThatThrownBy(() -> install(ACME.replace(right, wrong)))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        refusal -> assertThat(refusal.problems())
                                .anyMatch(problem -> problem.at().line() == line
                                        && problem.message().contains(words)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "9.9E37",
                "-9.90000000E+37",
                "9.91e37",
                "NaN",
                "Infinity",
                "1,5",
                "1.5V",
                "0x10",
                "1d",
                "1 2",
                "1e999"
            })
    void whatIsNotPlainlyANumberIsNoReading(String reply) {
        assertThatThrownBy(() -> Replies.number("MEAS?", reply)).isInstanceOf(InstrumentException.class);
    }
}

package org.cellbench.text.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cellbench.core.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final String CLEAN = "Time / s,Current (mA),Note\n0,12.5,é\n1200.5,-0.25,x\n";

    @TempDir
    Path folder;

    private static Table table(String text) {
        return Table.of("t.csv", text, "a time and a current", TableTest::isHeader);
    }

    private static boolean isHeader(Header header) {
        return header.has("time") && header.has("current");
    }

    private static List<Double> numbers(Table table) {
        try (table) {
            List<Double> numbers = new ArrayList<>();
            while (table.next()) {
                numbers.add(table.number(table.header().find("time")));
                numbers.add(table.number(table.header().find("current")));
            }
            return numbers;
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "\uFEFFTIME [s];current_mA;\r\n0;12,5;\r\n;;\r\n1.200,5;-0,25;\r\n",
                "A log, of sorts\n\nTime\tCurrent\n[s]\t[mA]\n0\t12.5\n   \n1 200.5\t\u22120.25",
                "sep=;\rtime;current in mA\r0;1.25E+1\r1200.5;-.25\r",
                "\"Time\n(s)\", \"Current/mA\"\n\"0\", \"12.5\"\n\"1,200.5\", \"-0.25 mA\"\n",
                "\"Time,Current#mA\"\n\"0,12.5\"\n\"1200.5,-0.25\"\n",
                "~Time[s]  Current[mA]\n  0   12.5 \n1200.5 -0.25\n",
                "Current (mA),Time\n\"12,5\",0\n\"-0,250\",\"1200,5\"\n"
            })
    void aTableReadsTheSameHoweverItWasSaved(String text) {
        Table table = table(text);
        Heading current = table.header().heading(table.header().find("Current"));
        assertThat(current.factor(Dimension.CURRENT)).hasValue(0.001);
        assertThat(numbers(table)).containsExactly(0.0, 12.5, 1200.5, -0.25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void encodingsAreRecognisedInsideGzip(String encoding) throws IOException {
        Path file = folder.resolve("t.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(CLEAN.getBytes(encoding));
        }
        try (Table table = Table.open(file, "a time", TableTest::isHeader)) {
            table.next();
            assertThat(table.text(2)).isEqualTo("é");
        }
    }

    @Test
    void aCommaThatCouldBeEitherMarkIsNamedUnlessAnotherNumberSettlesIt() {
        assertThatThrownBy(() -> numbers(table("time;current\n0;1,234\n")))
                .hasMessageContainingAll("t.csv:2", "`1,234`", "ambiguous");
        assertThat(numbers(table("time;current\n0;1,234\n0,5;1\n"))).containsExactly(0.0, 1.234, 0.5, 1.0);
        assertThat(numbers(table("time;current\n1,234;0.5\n"))).containsExactly(1234.0, 0.5);
        Table told = table("time;current\n1.000;1,234\n");
        told.useDecimalMark(DecimalMark.COMMA);
        assertThat(numbers(told)).containsExactly(1000.0, 1.234);
    }

    @Test
    void faultsNameTheirLine() {
        assertThatThrownBy(() -> numbers(table("time,current,note\n0,1,\"a\nb\"\n\n1,1e999\n")))
                .hasMessageContainingAll("t.csv:5", "not a number");
        assertThatThrownBy(() -> numbers(table("time,current\n0,1,5\n")))
                .hasMessageContainingAll("t.csv:2", "decimal commas");
        assertThatThrownBy(() -> table("Title\ntime,volts\n0,1\n"))
                .hasMessageContainingAll("t.csv:2", "a time and a current", "time, volts");
        assertThatThrownBy(() -> table("x".repeat(3_000_000))).hasMessageContaining("longer than 128 KiB");
        assertThatThrownBy(() -> table("time,current" + ",x".repeat(3000))).hasMessageContaining("2048 columns");
        assertThatThrownBy(() -> table("")).hasMessageContaining("empty");
    }

    @Test
    void rowsAndLineNumbersSurviveTheEdgesOfTheBuffer() {
        StringBuilder text = new StringBuilder("time,current\r\n");
        IntStream.range(2, 300_000).forEach(line -> text.append(line).append(",\"1.5\"\r\n"));
        int expected = 2;
        try (Table table = table(text.toString())) {
            while (table.next() && table.number(0) == expected && table.line() == expected) {
                expected++;
            }
        }
        assertThat(expected).isEqualTo(300_000);
    }

    @Property(seed = "1", tries = 200)
    void everyNumberReadsAsTheNearestDouble(@ForAll long digits, @ForAll byte scale) {
        BigDecimal number = BigDecimal.valueOf(digits >> (scale & 31), scale % 20);
        assertThat(numbers(table("time,current\n" + number.toPlainString() + "," + number + "\n")))
                .containsOnly(Double.parseDouble(number.toString()));
    }
}

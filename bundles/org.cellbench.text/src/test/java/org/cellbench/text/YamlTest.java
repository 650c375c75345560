package org.cellbench.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cellbench.core.Problem;
import org.cellbench.core.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlTest {
    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void readsAFileHoweverItWasSaved(String charset, boolean mark, @TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("plan.yaml"),
                ((mark ? "\uFEFF" : "") + "a: 1\r\nMax_Temperature: 45 °C\r\n").getBytes(charset));

        YamlNode value = new Keys(Yaml.read(file), "a plan", new Problems())
                .take("max-temperature")
                .orElseThrow();

        assertThat(value.text("max-temperature")).isEqualTo("45 °C");
        assertThat(value.at().line()).isEqualTo(2);
    }

    @Test
    void noBreakSpacesLayOutLikePlainOnes() {
        String plain = "steps:\n  - rest: 1\n    name: a\n";

        assertThat(Yaml.parse("f", plain.replace(' ', '\u00A0'))).isEqualTo(Yaml.parse("f", plain));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: 1\\na: 2            | f:2: error: `a` was already given on line 1
            a:\\n\\tb: 1           | f:2: error: YAML does not allow a tab
            a: [1\\nb: 2           | f:2: error: This is not valid YAML
            a: 1\\n---\\nb: 2      | f:3: error: A second document
            a: &x [*x]             | f:1: error: `*x` names no anchor
            """)
    void namesTheLineOfAMistake(String text, String message) {
        assertThatThrownBy(() -> Yaml.parse("f", text.translateEscapes())).hasMessageStartingWith(message);
    }

    @Test
    void refusesDeepNestingAndAliasesThatMultiply() {
        StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 40; i++) {
            bomb.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }

        assertThatThrownBy(() -> Yaml.parse("f", bomb.toString())).hasMessageContaining("more than 200000 values");
        assertThatThrownBy(() -> Yaml.parse("f", "[".repeat(100_000))).hasMessageContaining("more than 64 levels");
    }

    @Test
    void refusesAFilePastItsSize(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("big.yaml"), "#".repeat(Yaml.MAX_BYTES + 1));

        assertThatThrownBy(() -> Yaml.read(file)).hasMessageContaining("larger than 1024 KiB");
    }

    @Test
    void suggestsTheNearestKey() {
        Problems problems = new Problems();
        Keys keys = new Keys(Yaml.parse("f", "capcity: 1"), "the cell", problems);
        keys.take("capacity");

        keys.refuseRest();

        assertThat(problems.list())
                .extracting(Problem::message)
                .containsExactly("`capcity` is not a key of the cell. Did you mean `capacity`?");
    }
}

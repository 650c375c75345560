package org.cellbench.text.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellbench.core.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    public record Part(double chargeAh) implements JsonObject {}

    public record Whole(int id, String cellId, Optional<Instant> at, List<Part> parts, Map<String, String> facts)
            implements JsonObject {}

    @Test
    void aRecordSurvivesTheTrip() {
        Whole whole = new Whole(
                3,
                "\"ä\"\n",
                Optional.of(Instant.EPOCH),
                List.of(new Part(0.1), new Part(Double.NaN)),
                Map.of("a", "b"));
        String text = Json.write(whole);
        assertThat(text).contains("\"cell_id\"", "[{\"charge_ah\":0.1},{\"charge_ah\":null}]");
        assertThat(Json.readStrictly("x", text, Whole.class)).isEqualTo(whole);
    }

    @Test
    void whatALaterVersionAddsIsPassedOver() {
        assertThat(Json.read("x", "{\"new\": {\"id\": [9]}, \"id\": 1}", Whole.class))
                .isEqualTo(new Whole(1, "", Optional.empty(), List.of(), Map.of()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"cel_id\": \"a\"}",
                "\"id\": \"a\"}",
                "\"id\": 99999999999}",
                "\"parts\": [null]}",
                "\"parts\": [",
                "\"id\": 1, \"id\": 2}",
                "} x",
                "\"facts\": {\"a\": []}}",
                "\"at\": \"noon\"}"
            })
    void aMistakeIsReportedOnItsLine(String rest) {
        assertThatThrownBy(() -> Json.readStrictly("request", "{\n" + rest, Whole.class))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("request:2: error");
    }

    @Test
    void endlessListsAndNestingAreRefused() {
        assertThatThrownBy(() -> Json.readStrictly("x", "{\"parts\": [" + "{},".repeat(30_000) + "{}]}", Whole.class))
                .hasMessageContaining("more than 20000 values");
        assertThatThrownBy(() -> Json.read("x", "{\"new\": " + "[".repeat(100_000), Whole.class))
                .isInstanceOf(BadInputException.class);
    }
}

package org.cellbench.lab.internal.rack;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import org.cellbench.instrument.simulation.RackLedger;

/** Writes a rack's ledger as JSON. */
final class LedgerJson {
    /** How every ledger starts. */
    static final String OPENING = "{\"rack_time_s\":";

    private static final JsonFactory FACTORY = new JsonFactory();

    private LedgerJson() {}

    static String text(RackLedger ledger) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.writeStartObject();
            json.writeNumberField("rack_time_s", ledger.seconds());
            json.writeObjectFieldStart("channels");
            for (Map.Entry<String, RackLedger.CellAccount> channel :
                    ledger.channels().entrySet()) {
                json.writeObjectFieldStart(channel.getKey());
                write(json, channel.getValue());
                json.writeEndObject();
            }
            json.writeEndObject();
            json.writeObjectFieldStart("instruments");
            for (Map.Entry<String, RackLedger.Traffic> instrument :
                    ledger.instruments().entrySet()) {
                json.writeObjectFieldStart(instrument.getKey());
                write(json, instrument.getValue());
                json.writeEndObject();
            }
            json.writeEndObject();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void write(JsonGenerator json, RackLedger.CellAccount cell) throws IOException {
        json.writeNumberField("charge_ah", cell.totals().chargeAh());
        json.writeNumberField("discharge_ah", cell.totals().dischargeAh());
        json.writeNumberField("charge_wh", cell.totals().chargeWh());
        json.writeNumberField("discharge_wh", cell.totals().dischargeWh());
        json.writeBooleanField("supply_on", cell.supplyOn());
        json.writeBooleanField("load_on", cell.loadOn());
        json.writeNumberField("voltage_v", cell.volts());
        json.writeNumberField("current_a", cell.amps());
        json.writeNumberField("min_voltage_v", cell.voltsSeen().lowest());
        json.writeNumberField("max_voltage_v", cell.voltsSeen().highest());
        json.writeNumberField("min_temperature_c", cell.celsiusSeen().lowest());
        json.writeNumberField("max_temperature_c", cell.celsiusSeen().highest());
        json.writeNumberField("overlap_s", cell.overlapSeconds());
        json.writeArrayFieldStart("periods");
        for (RackLedger.OnPeriod period : cell.periods()) {
            json.writeStartObject();
            json.writeStringField("direction", period.charges() ? "charge" : "discharge");
            json.writeNumberField("start_s", period.startSeconds());
            json.writeNumberField("duration_s", period.seconds());
            json.writeNumberField("ah", period.ampHours());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void write(JsonGenerator json, RackLedger.Traffic traffic) throws IOException {
        json.writeNumberField("messages", traffic.messages());
        json.writeNumberField("rejections", traffic.rejections());
        json.writeArrayFieldStart("rejected");
        for (String command : traffic.rejected()) {
            json.writeString(command);
        }
        json.writeEndArray();
    }
}

package org.cellbench.store.internal.tables;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cellbench.core.Sample;
import org.cellbench.store.internal.block.DamageException;
import org.cellbench.store.internal.sqlite.Fields;
import org.jspecify.annotations.Nullable;

/** JSON as maps, lists, text, numbers and booleans. An absent figure is null in the text and NaN here. */
final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private Json() {}

    static String write(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            write(out, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator out, Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(entry.getKey().toString());
                write(out, entry.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object item : list) {
                write(out, item);
            }
            out.writeEndArray();
        } else if (value instanceof Double real && !Double.isFinite(real)) {
            out.writeNull();
        } else {
            out.writeObject(value);
        }
    }

    static Object read(String text) {
        try (JsonParser in = FACTORY.createParser(text)) {
            in.nextToken();
            return read(in);
        } catch (IOException e) {
            throw new DamageException("a record is not JSON", e);
        }
    }

    private static Object read(JsonParser in) throws IOException {
        if (in.hasToken(JsonToken.START_OBJECT)) {
            Map<String, Object> map = new LinkedHashMap<>();
            for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
                in.nextToken();
                map.put(key, read(in));
            }
            return map;
        } else if (in.hasToken(JsonToken.START_ARRAY)) {
            List<Object> list = new ArrayList<>();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                list.add(read(in));
            }
            return list;
        } else if (in.hasToken(JsonToken.VALUE_STRING)) {
            return in.getText();
        } else if (in.hasToken(JsonToken.VALUE_NULL)) {
            return Sample.ABSENT;
        } else if (in.hasToken(JsonToken.VALUE_TRUE) || in.hasToken(JsonToken.VALUE_FALSE)) {
            return in.getBooleanValue();
        }
        return in.getNumberValue();
    }

    /** The values of an object's keys, in the order asked for. */
    static Fields fields(Object object, List<String> keys) {
        List<@Nullable Object> values = new ArrayList<>();
        keys.forEach(key -> values.add(((Map<?, ?>) object).get(key)));
        return new Fields(values);
    }

    /** The reverse of {@link #fields}. */
    static Map<String, Object> object(List<String> keys, List<?> values) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            object.put(keys.get(i), values.get(i));
        }
        return object;
    }
}

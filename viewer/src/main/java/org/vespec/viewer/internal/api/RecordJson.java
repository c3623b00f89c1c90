package org.vespec.viewer.internal.api;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.text.Json;
import org.vespec.analysis.internal.text.TextOutput;

/** Writes records, lists and maps as JSON, so that each answer is declared as a record. */
final class RecordJson {
    private RecordJson() {}

    static byte[] of(Record answer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        TextOutput out = new TextOutput("the page", bytes);
        write(new Json(out), answer);
        out.flush();
        return bytes.toByteArray();
    }

    private static void write(Json json, @Nullable Object value) {
        if (value instanceof Record fields) {
            json.beginObject();
            for (RecordComponent field : fields.getClass().getRecordComponents()) {
                write(json.name(field.getName()), read(field.getAccessor(), fields));
            }
            json.endObject();
        } else if (value instanceof Map<?, ?> map) {
            json.beginObject();
            map.forEach((name, entry) -> write(json.name(String.valueOf(name)), entry));
            json.endObject();
        } else if (value instanceof List<?> list) {
            json.beginArray();
            list.forEach(entry -> write(json, entry));
            json.endArray();
        } else if (value instanceof String text) {
            json.value(text);
        } else if (value instanceof Boolean truth) {
            json.value(truth.booleanValue());
        } else if (value instanceof Long whole) {
            json.value(whole.longValue());
        } else {
            json.value(value instanceof Number number ? number.doubleValue() : Double.NaN);
        }
    }

    private static @Nullable Object read(Method accessor, Record fields) {
        try {
            return accessor.invoke(fields);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}

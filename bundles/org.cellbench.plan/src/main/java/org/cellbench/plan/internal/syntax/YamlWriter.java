package org.cellbench.plan.internal.syntax;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cellbench.plan.model.Argument;
import org.cellbench.plan.model.Method;
import org.cellbench.plan.model.Plan;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;

/** Writes a model as YAML. */
public final class YamlWriter {
    private YamlWriter() {}

    public static String write(Plan plan) {
        DumpSettings settings = DumpSettings.builder()
                .setDefaultFlowStyle(FlowStyle.BLOCK)
                .setIndicatorIndent(2)
                .setIndentWithIndicator(true)
                .setWidth(120)
                .build();
        return new Dump(settings).dumpToString(keys(plan));
    }

    private static Map<String, Object> keys(EObject object) {
        Map<String, Object> keys = new LinkedHashMap<>();
        Syntax.kind(object.eClass())
                .ifPresent(kind -> keys.put(kind.word(), object.eIsSet(kind.head()) ? value(object, kind.head()) : ""));
        if (object instanceof Method method) {
            keys.putAll(arguments(method.getArguments()));
        }
        Syntax.keyed(object.eClass()).stream()
                .filter(object::eIsSet)
                .sorted(Comparator.comparing(Syntax::holdsSteps))
                .forEach(feature -> keys.put(Syntax.key(feature), value(object, feature)));
        return keys;
    }

    private static Object value(EObject object, EStructuralFeature feature) {
        Object value = object.eGet(feature);
        if (!(value instanceof List<?> items)) {
            return item(value);
        } else if (Syntax.holdsArguments(feature)) {
            return arguments(items);
        }
        return items.size() == 1 && !Syntax.holdsSteps(feature)
                ? item(items.get(0))
                : items.stream().map(YamlWriter::item).toList();
    }

    private static Map<String, Object> arguments(List<?> arguments) {
        Map<String, Object> values = new LinkedHashMap<>();
        arguments.stream()
                .map(Argument.class::cast)
                .forEach(argument ->
                        values.put(argument.getName(), item(Objects.requireNonNullElse(argument.getValue(), ""))));
        return values;
    }

    /** Counts and flags go without quotes. */
    private static Object item(Object value) {
        if (value instanceof EObject part) {
            return keys(part);
        }
        String text = value.toString();
        return text.matches("[1-9]\\d{0,8}")
                ? Integer.valueOf(text)
                : text.matches("true|false") ? Boolean.valueOf(text) : text;
    }
}

package org.cellbench.plan.internal.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cellbench.chemistry.ChargeMethod;
import org.cellbench.chemistry.Chemistry;
import org.cellbench.chemistry.Parameter;
import org.cellbench.plan.model.PlanPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The JSON Schema of a plan, drawn from the model and from the methods' own descriptions. */
public final class Schema {
    private static final Map<String, Object> VALUE = map("type", List.of("string", "number", "boolean", "null"));
    private static final Map<String, Object> STEPS = map("$ref", "#/definitions/steps");

    private Schema() {}

    public static Map<String, Object> of(List<Chemistry> chemistries) {
        List<Object> steps = new ArrayList<>(List.of(map(
                "type",
                "string",
                "description",
                "A PyBaMM step string.",
                "pattern",
                "^(Rest|Charge|Discharge|Hold) ")));
        for (Syntax.Kind kind : Syntax.STEPS) {
            if (kind.word().equals("method")) {
                chemistries.forEach(
                        chemistry -> chemistry.methods().forEach(method -> steps.add(method(kind, chemistry, method))));
            } else {
                steps.add(step(kind));
            }
        }
        Map<String, Object> cell = properties(PlanPackage.eINSTANCE.getCellDescription());
        cell.put(
                "chemistry",
                map(
                        "type",
                        "string",
                        "examples",
                        chemistries.stream().map(Chemistry::id).toList()));
        Map<String, Object> plan = properties(PlanPackage.eINSTANCE.getPlan());
        plan.put("cell", closed(cell));
        Map<String, Object> schema = map(
                "$schema",
                "http://json-schema.org/draft-07/schema#",
                "title",
                "Cellbench test plan",
                "required",
                List.of("steps"));
        schema.putAll(closed(plan));
        schema.put(
                "definitions",
                map(
                        "record", closed(properties(PlanPackage.eINSTANCE.getRecording())),
                        "limits", closed(properties(PlanPackage.eINSTANCE.getLimitSettings())),
                        "steps", map("type", "array", "items", map("anyOf", steps))));
        return schema;
    }

    private static Map<String, Object> step(Syntax.Kind kind) {
        Map<String, Object> head = kind.word().equals("profile")
                ? map("type", List.of("string", "array"))
                : new LinkedHashMap<>(shape(kind.head()));
        head.put("description", kind.help());
        Map<String, Object> keys = map(kind.word(), head);
        keys.putAll(properties(kind.type()));
        if (kind.word().equals("if")) {
            keys.put("then", STEPS);
        } else if (PlanPackage.eINSTANCE.getDriven().isSuperTypeOf(kind.type())) {
            keys.put("override", map("type", "boolean"));
        }
        Map<String, Object> step = closed(keys);
        step.put("required", List.of(kind.word()));
        if (kind.word().equals("call")) {
            step.put("additionalProperties", VALUE);
        }
        return step;
    }

    private static Map<String, Object> method(Syntax.Kind kind, Chemistry chemistry, ChargeMethod method) {
        Map<String, Object> keys =
                map("method", map("const", method.name(), "description", chemistry.title() + ": " + method.summary()));
        for (Parameter parameter : method.parameters()) {
            String usual = parameter.usual().toString();
            Map<String, Object> key =
                    map("description", parameter.help() + (usual.isEmpty() ? "" : " Usually " + usual + "."));
            if (!parameter.choices().isEmpty()) {
                key.put("enum", parameter.choices().contains("true") ? List.of(false, true) : parameter.choices());
            } else if (!parameter.fallback().isEmpty()) {
                key.put("default", parameter.fallback());
            }
            Stream.of(parameter.name(), parameter.alias())
                    .filter(name -> !name.isEmpty())
                    .forEach(name -> keys.put(name, key));
        }
        keys.putAll(properties(kind.type()));
        Map<String, Object> step = closed(keys);
        step.put("required", List.of("method"));
        return step;
    }

    private static Map<String, Object> properties(EClass type) {
        Map<String, Object> keys = new LinkedHashMap<>();
        Syntax.keyed(type).forEach(feature -> keys.put(Syntax.key(feature), shape(feature)));
        return keys;
    }

    private static Map<String, Object> shape(EStructuralFeature feature) {
        if (Syntax.holdsSteps(feature)) {
            return STEPS;
        } else if (Syntax.holdsArguments(feature)) {
            return map("type", "object", "additionalProperties", VALUE);
        } else if (feature.getEType() instanceof EClass) {
            return map("$ref", "#/definitions/" + Syntax.key(feature));
        }
        return feature.isMany() ? map("type", List.of("string", "array")) : VALUE;
    }

    private static Map<String, Object> closed(Map<String, Object> properties) {
        return map("type", "object", "additionalProperties", false, "properties", properties);
    }

    private static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }
}

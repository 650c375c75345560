package org.cellbench.plan.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Nearest;
import org.cellbench.core.Problems;
import org.cellbench.plan.model.Argument;
import org.cellbench.plan.model.Call;
import org.cellbench.plan.model.Driven;
import org.cellbench.plan.model.If;
import org.cellbench.plan.model.Method;
import org.cellbench.plan.model.Plan;
import org.cellbench.plan.model.Profile;
import org.cellbench.plan.model.Step;
import org.cellbench.text.Keys;
import org.cellbench.text.YamlNode;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Fills a model from YAML. It checks keys and shapes; values stay text, for the compiler to check. */
final class YamlReader {
    private static final List<String> STEP_WORDS =
            Syntax.STEPS.stream().map(Syntax.Kind::word).toList();

    private final Lines lines;
    private final Problems problems;

    YamlReader(Lines lines, Problems problems) {
        this.lines = lines;
        this.problems = problems;
    }

    Plan read(YamlNode root) {
        Plan plan = Models.FACTORY.createPlan();
        lines.put(plan, "", root.at());
        if (root instanceof YamlNode.Sequence) {
            plan.getSteps().addAll(steps(root));
        } else if (root instanceof YamlNode.Mapping) {
            Keys keys = new Keys(root, "a plan", problems);
            fill(plan, keys);
            keys.refuseRest();
        } else {
            throw new BadInputException(
                    root.at(),
                    "This is not a plan. A plan has the keys `plan`, `cell` and `steps`; `cellbench new` lists ready ones.");
        }
        return plan;
    }

    private void fill(EObject object, Keys keys) {
        for (EStructuralFeature feature : Syntax.keyed(object.eClass())) {
            String key = Syntax.key(feature);
            keys.take(key).ifPresent(node -> set(object, feature, key, node));
        }
    }

    private void set(EObject object, EStructuralFeature feature, String key, YamlNode node) {
        lines.put(object, key, node.at());
        try {
            if (Syntax.holdsSteps(feature)) {
                object.eSet(feature, steps(node));
            } else if (Syntax.holdsArguments(feature)) {
                object.eSet(feature, arguments(new Keys(node, "`" + key + "`", problems)));
            } else if (feature.getEType() instanceof EClass type) {
                EObject part = Models.FACTORY.create(type);
                object.eSet(feature, part);
                lines.put(part, "", node.at());
                Keys keys = new Keys(node, "`" + key + "`", problems);
                fill(part, keys);
                keys.refuseRest();
            } else if (feature.isMany()) {
                object.eSet(feature, texts(object, key, node));
            } else if (!node.isEmpty()) {
                object.eSet(feature, node.text(key));
            } else if (!STEP_WORDS.contains(key)) {
                problems.error(node.at(), "`" + key + "` has no value. Give it one, or remove it.");
            }
        } catch (BadInputException e) {
            e.reportTo(problems, node.at());
        }
    }

    private List<String> texts(EObject object, String key, YamlNode node) {
        List<String> texts = new ArrayList<>();
        for (YamlNode item : node.items()) {
            lines.put(object, key + texts.size(), item.at());
            if (item instanceof YamlNode.Mapping && key.equals("until")) {
                throw new BadInputException(
                        item.at(), "A condition is one line of text. Write it as in `until: voltage <= 1.0 V/cell`.");
            }
            // A profile's row may be a list: [10 s, -2 A].
            texts.add(item.items().stream().map(part -> part.text(key)).collect(Collectors.joining("; ")));
        }
        return texts;
    }

    private List<Argument> arguments(Keys keys) {
        List<Argument> arguments = new ArrayList<>();
        for (YamlNode.Entry entry : keys.takeRest()) {
            try {
                Argument argument = Models.argument(entry.key(), entry.value().text(entry.key()));
                lines.put(argument, "", entry.at());
                arguments.add(argument);
            } catch (BadInputException e) {
                e.reportTo(problems, entry.at());
            }
        }
        return arguments;
    }

    private List<Step> steps(YamlNode list) {
        List<Step> steps = new ArrayList<>();
        for (YamlNode node : list.items()) {
            try {
                Step step = node instanceof YamlNode.Mapping mapping ? step(mapping) : sentence(node);
                lines.put(step, "", node.at());
                steps.add(step);
            } catch (BadInputException e) {
                e.reportTo(problems, node.at());
            }
        }
        return steps;
    }

    private static Step sentence(YamlNode node) {
        if (!(node instanceof YamlNode.Scalar scalar) || node.isEmpty()) {
            throw new BadInputException("A step was expected, such as `- rest: 30 min`. To group steps, use `repeat`.");
        }
        return PyBamm.read(scalar.text());
    }

    private Step step(YamlNode.Mapping mapping) {
        List<YamlNode.Entry> heads = mapping.entries().stream()
                .filter(entry -> STEP_WORDS.contains(Keys.normal(entry.key())))
                .toList();
        if (heads.isEmpty()) {
            String first =
                    mapping.entries().isEmpty() ? "" : mapping.entries().get(0).key();
            throw new BadInputException("`" + first + "` is not a step. " + Nearest.hint(first, STEP_WORDS));
        } else if (heads.size() > 1) {
            throw new BadInputException(
                    heads.get(1).at(),
                    "One step has both `" + heads.get(0).key() + "` and `"
                            + heads.get(1).key() + "`. Start each step with its own `-`.");
        }
        Syntax.Kind kind =
                Syntax.STEPS.get(STEP_WORDS.indexOf(Keys.normal(heads.get(0).key())));
        Step step = (Step) Models.FACTORY.create(kind.type());
        Keys keys = new Keys(mapping, "`" + kind.word() + "`", problems);
        YamlNode head = keys.take(kind.word()).orElseThrow();
        if (step instanceof Profile profile && head instanceof YamlNode.Sequence) {
            profile.getRows().addAll(texts(step, "rows", head));
        } else {
            set(step, kind.head(), kind.word(), head);
        }
        fill(step, keys);
        shorthands(step, keys);
        keys.refuseRest();
        return step;
    }

    /** Keys that stand for others, or that only a chemistry or another plan can check. */
    private void shorthands(Step step, Keys keys) {
        if (step instanceof Method method) {
            method.getArguments().addAll(arguments(keys));
        } else if (step instanceof Call call) {
            call.getArguments().addAll(arguments(keys));
        } else if (step instanceof If branch) {
            keys.take("then").ifPresent(node -> branch.getSteps().addAll(steps(node)));
        } else if (step instanceof Driven driven) {
            keys.take("override", text -> text).ifPresent(text -> {
                driven.setLimits(
                        driven.getLimits() == null ? Models.FACTORY.createLimitSettings() : driven.getLimits());
                driven.getLimits().setOverride(text);
            });
        }
    }
}

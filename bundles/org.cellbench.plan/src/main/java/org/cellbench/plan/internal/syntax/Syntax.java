package org.cellbench.plan.internal.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cellbench.plan.model.PlanPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** How the model is spelled in YAML. The reader, the writer and the schema all follow it. */
final class Syntax {
    private static final PlanPackage MODEL = PlanPackage.eINSTANCE;

    /**
     * A kind of step.
     *
     * @param head the feature that takes the value after the step's word
     */
    record Kind(String word, EClass type, EStructuralFeature head, String help) {}

    static final List<Kind> STEPS = List.of(
            new Kind(
                    "rest",
                    MODEL.getRest(),
                    MODEL.getRest_Duration(),
                    "Outputs off, for a duration or until a condition."),
            new Kind(
                    "charge",
                    MODEL.getCharge(),
                    MODEL.getDriven_Level(),
                    "Charges at a current or a power, up to the voltage `limit`."),
            new Kind(
                    "discharge",
                    MODEL.getDischarge(),
                    MODEL.getDriven_Level(),
                    "Discharges at a current, a power or a resistance."),
            new Kind("hold", MODEL.getHold(), MODEL.getDriven_Level(), "Holds a voltage, within the current `limit`."),
            new Kind("method", MODEL.getMethod(), MODEL.getMethod_Name(), "One of the chemistry's charge methods."),
            new Kind(
                    "pulse",
                    MODEL.getPulse(),
                    MODEL.getDriven_Level(),
                    "A current `for` a short time, which measures DC resistance."),
            new Kind(
                    "profile",
                    MODEL.getProfile(),
                    MODEL.getProfile_File(),
                    "Plays back a table of time and current or power."),
            new Kind(
                    "chamber",
                    MODEL.getChamber(),
                    MODEL.getChamber_Temperature(),
                    "Brings the chamber to a temperature, and waits for the `soak`."),
            new Kind("prompt", MODEL.getPrompt(), MODEL.getPrompt_Message(), "Waits for an operator."),
            new Kind(
                    "repeat", MODEL.getRepeat(), MODEL.getRepeat_Count(), "Repeats its `steps`. Each pass is a cycle."),
            new Kind(
                    "every",
                    MODEL.getEvery(),
                    MODEL.getEvery_Count(),
                    "Runs its `steps` on every nth pass of the loop around it."),
            new Kind(
                    "if",
                    MODEL.getIf(),
                    MODEL.getIf_Condition(),
                    "Runs its `steps` if a condition holds, and `else` if not."),
            new Kind(
                    "call",
                    MODEL.getCall(),
                    MODEL.getCall_File(),
                    "Runs the steps of another plan, `with` values for its parameters."),
            new Kind("set", MODEL.getAssign(), MODEL.getAssign_Variables(), "Sets variables."),
            new Kind("require", MODEL.getRequire(), MODEL.getRequire_Condition(), "A pass or fail criterion."));

    private static final Map<EStructuralFeature, String> KEYS = Map.of(
            MODEL.getPlan_Name(), "plan",
            MODEL.getStep_Label(), "name",
            MODEL.getDriven_Duration(), "for",
            MODEL.getIf_Otherwise(), "else",
            MODEL.getCall_Arguments(), "with");

    private Syntax() {}

    static String key(EStructuralFeature feature) {
        return KEYS.getOrDefault(
                feature, feature.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT));
    }

    static Optional<Kind> kind(EClass type) {
        return STEPS.stream().filter(kind -> kind.type.equals(type)).findFirst();
    }

    /** The features that have keys of their own: all but a step's head and a method's arguments. */
    static List<EStructuralFeature> keyed(EClass type) {
        return type.getEAllStructuralFeatures().stream()
                .filter(feature -> !feature.equals(MODEL.getMethod_Arguments())
                        && kind(type).filter(kind -> kind.head.equals(feature)).isEmpty())
                .toList();
    }

    static boolean holdsSteps(EStructuralFeature feature) {
        return feature.getEType().equals(MODEL.getStep());
    }

    static boolean holdsArguments(EStructuralFeature feature) {
        return feature.getEType().equals(MODEL.getArgument());
    }
}

package dev.brink.analysis.ground;

import dev.brink.model.Factors;
import dev.brink.model.Load;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The partial factors of an analysis. */
public record Design(
        String set, double onCohesion, double onFriction, double onUndrained, Map<String, Double> onLoads) {
    public static final Design NONE = new Design("none", 1, 1, 1, Map.of());

    /** Factors on loads that are unfavourable and permanent, favourable and permanent, and unfavourable and variable. */
    private record Actions(double permanent, double favourable, double variable) {}

    // The recommended values of EN 1997-1:2004, Annex A.
    private static final Actions A1 = new Actions(1.35, 1, 1.5);
    private static final Actions A2 = new Actions(1, 1, 1.3);
    private static final Actions EQU = new Actions(1.1, 0.9, 1.5);
    private static final Set<String> WITH_M2 = Set.of("ec7-da1-2", "ec7-da3", "ec7-equ");

    public static Design of(Scope scope, Factors factors) {
        String set = scope.word(factors.set());
        Map<String, Double> onLoads = new HashMap<>();
        scope.model().loads().forEach((name, load) -> {
            Actions actions = actions(set, load);
            boolean variable = factors.variable().contains(name);
            double factor = variable
                    ? given(scope, factors.onVariable(), actions.variable)
                    : given(scope, factors.onPermanent(), actions.permanent);
            if (factors.favourable().contains(name)) {
                factor = variable ? 0 : actions.favourable;
            }
            onLoads.put(name, load instanceof Load.Earthquake ? 1 : factor);
        });
        boolean m2 = WITH_M2.contains(set);
        return new Design(
                set,
                given(scope, factors.onCohesion(), m2 ? 1.25 : 1),
                given(scope, factors.onFriction(), m2 ? 1.25 : 1),
                given(scope, factors.onUndrained(), m2 ? 1.4 : 1),
                onLoads);
    }

    public double onLoad(String name) {
        return onLoads.getOrDefault(name, 1.0);
    }

    /** The factor on a cohesion that goes with a friction, or with none. */
    public double onCohesion(double friction) {
        return friction > 0 ? onCohesion : onUndrained;
    }

    /** What the reader of an answer must know of the factors; empty if there are none. */
    String remark() {
        if (onCohesion == 1
                && onFriction == 1
                && onUndrained == 1
                && onLoads.values().stream().allMatch(factor -> factor == 1)) {
            return "";
        }
        String named =
                set.equals("none") ? "" : " of Eurocode 7, " + set.substring(4).toUpperCase(Locale.ROOT);
        String resistance = set.equals("ec7-da2") ? ", but not the factor on resistance" : "";
        return " This is with the partial factors" + named + resistance + ".";
    }

    /** The third approach tells the loads of structures, which are those on bodies, from those through the ground. */
    private static Actions actions(String set, Load load) {
        return switch (set) {
            case "ec7-da1-1", "ec7-da2" -> A1;
            case "ec7-da1-2" -> A2;
            case "ec7-da3" -> load instanceof Load.Resultant || load instanceof Load.OnBody ? A1 : A2;
            case "ec7-equ" -> EQU;
            default -> new Actions(1, 1, 1);
        };
    }

    private static double given(Scope scope, @Nullable Expression value, double otherwise) {
        return value == null ? otherwise : scope.number(value);
    }
}

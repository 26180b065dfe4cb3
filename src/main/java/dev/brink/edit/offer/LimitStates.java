package dev.brink.edit.offer;

import dev.brink.edit.Discipline;
import dev.brink.edit.Items;
import dev.brink.edit.draw.Drawing;
import dev.brink.model.Analysis;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.numeric.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The usual ways to fail of each of a model's analyses, as reliability analyses. */
public final class LimitStates {
    private static final String GROUP = "Limit state";

    /** A formula that is negative at failure. A logarithm keeps it nearly straight in standard normal space. */
    private record Failure(String name, String words, String formula) {}

    private LimitStates() {}

    /** None until some parameter is uncertain. */
    public static List<Offer> of(Model model) {
        List<Offer> offers = new ArrayList<>();
        if (!model.randomParameters().isEmpty()) {
            model.analyses()
                    .forEach((name, analysis) -> failures(model, analysis)
                            .forEach(failure -> offers.add(new Offer(
                                    GROUP,
                                    failure.words() + " (" + name + ")",
                                    () -> Items.addSample(model, "analyses", "reliability", "reliability")
                                            .with("analysis", name)
                                            .with("limit_states", failure.name() + " = " + failure.formula())))));
        }
        return offers;
    }

    private static List<Failure> failures(Model model, Analysis analysis) {
        if (analysis instanceof Analysis.Collapse collapse) {
            boolean driven = !collapse.minimises(new Scope(model));
            return List.of(new Failure(
                    "collapse", "Collapses under its loads", driven ? "log(multiplier)" : "1 - multiplier"));
        }
        if (analysis instanceof Analysis.Safety) {
            return List.of(new Failure("slip", "Factor of safety below 1", "log(safety)"));
        }
        if (analysis instanceof Analysis.Buckling) {
            return List.of(new Failure("buckling", "Buckles under its loads", "log(factor_1)"));
        }
        boolean fabric = Discipline.of(model).equals(Optional.of(Discipline.FABRIC));
        if (fabric && (analysis instanceof Analysis.Path || analysis instanceof Analysis.Cases)) {
            return List.of(
                    new Failure("warp", "Warp overstressed", "-log(warp_use)"),
                    new Failure("fill", "Fill overstressed", "-log(fill_use)"),
                    new Failure("wrinkling", "Wrinkles", "tautness_min"));
        }
        if (analysis instanceof Analysis.Path) {
            return List.of(new Failure("collapse", "Peaks below its loads", "log(limit_factor)"));
        }
        String limit = Numbers.format(new Drawing(model).bounds().diagonal() / 250, 1);
        return analysis instanceof Analysis.Static
                ? List.of(new Failure("deflection", "Moves more than " + limit, limit + " - displacement_max"))
                : List.of();
    }
}

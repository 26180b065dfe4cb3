package dev.brink.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Ground is a section or a solid. This finds the items that have a meaning only in the other. */
final class Dimensions {
    private static final String NOT_IN_SOLIDS = "this is not available in three dimensions";
    private static final String ONLY_IN_SOLIDS = "this is for ground in three dimensions; add an entry under 'solids'";

    private static final List<String> OF_SECTIONS = List.of("regions", "holes", "lines");

    private final Model model;
    private final Scope scope;
    private final List<Problem> problems = new ArrayList<>();

    private Dimensions(Scope scope) {
        this.scope = scope;
        model = scope.model();
    }

    /** Takes a model that is otherwise valid. */
    static List<Problem> strays(Scope scope) {
        Dimensions check = new Dimensions(scope);
        if (scope.model().isSolid()) {
            check.checkGeometry();
            check.checkSolid();
        } else {
            check.checkSection();
        }
        return check.problems;
    }

    /** Whether the kind of ground leaves no use for a section of the model. */
    static boolean rulesOut(Model model, String section) {
        if (!model.isSolid()) {
            return section.equals("pads");
        }
        boolean block = model.solids().values().stream().anyMatch(Solid.Block.class::isInstance);
        return Set.of("points", "interfaces").contains(section) || (block && OF_SECTIONS.contains(section));
    }

    /** The faces of a solid are places, and so is what each edge of an extruded section sweeps. */
    static boolean isFace(Model model, String place) {
        return model.mesh() != null
                ? model.places().get(place) == Place.FACE && place.startsWith(Model.MESH)
                : model.places().get(place) != Place.POINT && !model.regions().containsKey(place);
    }

    private void checkSection() {
        refuse("pads", pad -> true, "", ONLY_IN_SOLIDS);
        refuse("loads", Load.OnBody.class::isInstance, "", ONLY_IN_SOLIDS);
        refuse("soils", soil -> isDruckerPrager(soil), "criterion", ONLY_IN_SOLIDS);
        refuse(
                "bodies",
                item -> item instanceof Body body && !Body.IN_PLANE.containsAll(body.moves(Body.IN_PLANE)),
                "moves",
                "in a section, a body has only x, y and turn");
    }

    private void checkGeometry() {
        Solid first = model.solids().values().stream().findFirst().orElse(null);
        refuse("solids", solid -> model.solids().size() > 1, "", "a model has only one solid");
        refuse("solids", solid -> model.mesh() != null, "", "the imported mesh is the ground already");
        refuse(
                "solids",
                solid -> solid instanceof Solid.Extrusion && model.regions().isEmpty(),
                "",
                "draw the section to extrude under 'regions'");
        for (String section : OF_SECTIONS) {
            refuse(section, item -> first instanceof Solid.Block, "", "a block has only its layers; use an extrusion");
        }
        refuse(
                "pads",
                pad -> !(pad instanceof Pad.Rectangle
                        ? first instanceof Solid.Block
                        : first instanceof Solid.Extrusion),
                "",
                "a rectangle lies on a block, and a stretch on an extrusion");
    }

    private void checkSolid() {
        refuse("points", point -> true, "", NOT_IN_SOLIDS);
        refuse("interfaces", face -> true, "", NOT_IN_SOLIDS);
        refuse("bodies", item -> item instanceof Body body && !body.corners().isEmpty(), "corners", NOT_IN_SOLIDS);
        refuse("loads", Load.Regional.class::isInstance, "", NOT_IN_SOLIDS);
        refuse("loads", Load.Resultant.class::isInstance, "", "in three dimensions, use a load of type on-body");
        refuse("soils", soil -> !(soil instanceof Cohesive), "", NOT_IN_SOLIDS);
        refuse(
                "soils",
                soil -> soil instanceof Soil.MohrCoulomb drained && drained.dilation() != null,
                "dilation",
                "Davis's reduction holds in plane strain only");
        refuse(
                "soils",
                soil -> isDruckerPrager(soil) && ((Soil.MohrCoulomb) soil).tensileStrength() != null,
                "tensile_strength",
                "Drucker-Prager's criterion has no cut-off");
        refuse(
                "analyses",
                item -> item instanceof Bounding analysis
                        && (analysis.method().indicator() != null
                                || analysis.method().refinement() != null
                                || analysis.method().surface() != null),
                "method",
                "three dimensions have no choice of indicator, refinement or surface");
    }

    private boolean isDruckerPrager(Object soil) {
        return soil instanceof Soil.MohrCoulomb drained && drained.isDruckerPrager(scope);
    }

    private void refuse(String section, Predicate<Object> stray, String key, String reason) {
        model.section(section).forEach((name, item) -> {
            if (stray.test(item)) {
                problems.add(new Problem(Problem.child(section + "." + name, key), reason));
            }
        });
    }
}

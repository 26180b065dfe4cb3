package dev.brink.edit;

import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.model.Section;
import dev.brink.model.Units;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.RecordShape;
import java.util.Optional;

/** What a model is of, which decides the tools and the advice that the modeller offers. */
public enum Discipline {
    GROUND("Ground", "A slope, footing, wall or tunnel in section. Brink bounds its collapse load.", 30),
    STEEL("Steel", "A plate, channel or shell. Brink finds how it buckles and yields.", 1500),
    FABRIC("Fabric", "A sail between anchors. Brink finds its form, and checks it under load.", 14);

    private final String label;
    private final String doc;
    private final double reach;

    Discipline(String label, String doc, double reach) {
        this.label = label;
        this.doc = doc;
        this.reach = reach;
    }

    /** None for a model that has nothing yet to tell by. */
    public static Optional<Discipline> of(Model model) {
        if (model.isGround() || (!model.hasGeometry() && !model.soils().isEmpty())) {
            return Optional.of(GROUND);
        }
        if (model.sections().values().stream().anyMatch(Section.Fabric.class::isInstance)) {
            return Optional.of(FABRIC);
        }
        return model.hasGeometry() || !model.sections().isEmpty() ? Optional.of(STEEL) : Optional.empty();
    }

    public String label() {
        return label;
    }

    public String doc() {
        return doc;
    }

    /** The width of an empty sheet, in a model's unit of length. */
    public double reach(Model model) {
        return new Scope(model).number(new Expression(reach + (this == STEEL ? " mm" : " m")));
    }

    /** Gives an empty model what its first shape will be made of, and the usual units if it has no numbers yet. */
    public Model start(Model empty) {
        return switch (this) {
            case GROUND ->
                Items.add(Library.take(empty, "soils.firm_clay").model(), "loads", "weight", "{type: gravity}")
                        .model();
            case STEEL -> {
                boolean numbers =
                        !empty.parameters().isEmpty() || !empty.materials().isEmpty();
                Model measured = numbers ? empty : RecordShape.with(Model.class, empty, "units", new Units("mm", "N"));
                Edit steel = Library.take(measured, "materials.S355");
                yield Items.add(
                                steel.model(),
                                "sections",
                                "sheet",
                                "{type: shell, thickness: 8 mm, material: " + steel.name() + "}")
                        .model();
            }
            case FABRIC -> Library.take(empty, "sections.pvc_heavy").model();
        };
    }
}

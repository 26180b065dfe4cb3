package dev.brink.edit.offer;

import dev.brink.edit.Discipline;
import dev.brink.edit.Edit;
import dev.brink.edit.Items;
import dev.brink.edit.draw.Drawing;
import dev.brink.edit.draw.Figure;
import dev.brink.model.Analysis;
import dev.brink.model.Attached;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Load;
import dev.brink.model.Material;
import dev.brink.model.Model;
import dev.brink.model.Place;
import dev.brink.model.Scope;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The analyses that suit a model, with settings worked out from it. */
public final class Studies {
    private static final String GROUP = "Analyse";

    private Studies() {}

    public static List<Offer> of(Drawing drawing) {
        Model model = drawing.model();
        List<Offer> offers = new ArrayList<>();
        Optional<Discipline> discipline = Discipline.of(model).filter(found -> model.hasGeometry());
        if (discipline.equals(Optional.of(Discipline.GROUND))) {
            model.loads().entrySet().stream()
                    .filter(load -> !(load.getValue() instanceof Load.Regional))
                    .sorted(Comparator.comparing(load -> load.getValue() instanceof Load.Gravity))
                    .map(Map.Entry::getKey)
                    .forEach(name -> offers.add(new Offer(
                            GROUP,
                            "Collapse under " + name,
                            () -> Items.addSample(model, "analyses", "collapse", "collapse")
                                    .with("multiply", name)
                                    .with("label", "Factor on " + name))));
            if (!model.loads().isEmpty()) {
                offers.add(new Offer(
                        GROUP, "Factor of safety", () -> Items.addSample(model, "analyses", "safety", "safety")));
            }
        } else if (discipline.equals(Optional.of(Discipline.STEEL))) {
            offers.add(new Offer(
                    GROUP, "Buckling modes", () -> Items.addSample(model, "analyses", "buckling", "buckling")));
            offers.add(new Offer(GROUP, "Plastic path", () -> path(drawing)));
            offers.add(
                    new Offer(GROUP, "Linear statics", () -> Items.addSample(model, "analyses", "linear", "static")));
        } else if (discipline.isPresent() && first(model, Analysis.Form.class).isEmpty()) {
            offers.add(new Offer(GROUP, "Find the form", () -> form(model)));
        } else if (discipline.isPresent()) {
            model.loads()
                    .keySet()
                    .forEach(name -> offers.add(new Offer(GROUP, "Load case: " + name, () -> loadCase(model, name))));
        }
        return offers;
    }

    static Optional<String> first(Model model, Class<?> kind) {
        return model.analyses().entrySet().stream()
                .filter(entry -> kind.isInstance(entry.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    static Edit form(Model model) {
        return Items.addSample(model, "analyses", "form", "form");
    }

    static Edit loadCase(Model model, String load) {
        return Items.add(model, "analyses", load, "{type: path, control: load, steps: 5}")
                .with("after", first(model, Analysis.Form.class).orElse(""))
                .with("loads", load);
    }

    /** A path that watches the first load's place, and starts from the first buckling mode if there is such an analysis. */
    static Edit path(Drawing drawing) {
        Model model = drawing.model();
        Scope scope = new Scope(model);
        Attached load = model.loads().values().stream()
                .filter(Attached.class::isInstance)
                .map(Attached.class::cast)
                .findFirst()
                .orElseThrow(() -> new InvalidModelException("", "put a load on an edge, a point or a face first"));
        Vec3 direction = drawing.under(load).stream()
                .map(figure -> drawing.push(load, figure))
                .filter(push -> push.norm() > 0)
                .map(Vec3::unit)
                .findFirst()
                .orElse(Vec3.Z.times(-1));
        Edit monitor = Items.addSample(model, "monitors", "movement", "displacement")
                .with("at", String.join(", ", load.at()))
                .with("direction", Attachments.text(direction));
        Edit path = Items.addSample(monitor.model(), "analyses", "path", "path")
                .with("monitor", monitor.name())
                .with("target", Numbers.format(target(drawing, scope, direction), 2));
        return first(model, Analysis.Buckling.class)
                .map(buckling -> {
                    Edit ripple = Items.addSample(path.model(), "imperfections", "ripple", "mode")
                            .with("analysis", buckling)
                            .with("amplitude", Numbers.format(width(drawing) / 200, 2));
                    return new Edit(ripple.model(), path.item()).with("imperfections", ripple.name());
                })
                .orElse(path);
    }

    /** In the plane of the walls, half as much again as the movement at which they would yield; across it, a twentieth of the size. */
    private static double target(Drawing drawing, Scope scope, Vec3 direction) {
        if (drawing.figures(Place.FACE).stream()
                .anyMatch(face -> Math.abs(face.normal().dot(direction)) > 0.1)) {
            return drawing.bounds().diagonal() / 20;
        }
        double strain = drawing.model().materials().values().stream()
                .mapToDouble(material -> material instanceof Material.Metal metal
                        ? scope.number(metal.yieldStress()) / scope.number(metal.youngsModulus())
                        : 0.002)
                .max()
                .orElse(0.002);
        var reach = drawing.figures().stream()
                .flatMap(Figure::points)
                .mapToDouble(direction::dot)
                .summaryStatistics();
        return 1.5 * strain * (reach.getMax() - reach.getMin());
    }

    /** The middle one of the three sides of the box round the model: a plate's width, or a column's depth. */
    private static double width(Drawing drawing) {
        Vec3 sides = drawing.bounds().max().minus(drawing.bounds().min());
        return DoubleStream.of(sides.x(), sides.y(), sides.z()).sorted().toArray()[1];
    }
}

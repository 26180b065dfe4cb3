package dev.brink.edit.draw;

import dev.brink.edit.Items;
import dev.brink.io.Properties;
import dev.brink.model.Attached;
import dev.brink.model.BadValueException;
import dev.brink.model.Load;
import dev.brink.model.Model;
import dev.brink.model.Place;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.RecordShape;
import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A model's geometry as figures. It needs no mesh, so a model can be drawn while it has problems. */
public final class Drawing {
    private final Model model;
    private final Map<String, Figure> figures = new LinkedHashMap<>();
    private final Map<String, List<Spot>> handles = new LinkedHashMap<>();
    private final Map<String, Place> places;
    private final Box bounds;

    public Drawing(Model model) {
        this.model = model;
        places = model.places();
        Scope scope = new Scope(model);
        Handles.items(model).forEach(item -> handles.put(item, Handles.of(scope, item)));
        Tracer.trace(scope, handles).forEach(figure -> figures.putIfAbsent(figure.id(), figure));
        bounds = Box.around(figures.values().stream().flatMap(Figure::points).toList());
    }

    /** Whether all of a model's geometry is of kinds that can be drawn. */
    public static boolean canShow(Model model) {
        return model.mesh() == null
                && model.geometry().values().stream().allMatch(PatchTracer::knows)
                && (!model.hasGeometry()
                        || !model.regions().isEmpty()
                        || !model.geometry().isEmpty());
    }

    public Model model() {
        return model;
    }

    public List<Figure> figures() {
        return List.copyOf(figures.values());
    }

    public List<Figure> figures(Place kind) {
        return figures.values().stream().filter(figure -> figure.kind() == kind).toList();
    }

    /** Those of some ids that exist. */
    public List<Figure> figures(Collection<String> ids) {
        return ids.stream().flatMap(id -> Stream.ofNullable(figures.get(id))).toList();
    }

    public List<Figure> ofItem(String item) {
        return figures.values().stream()
                .filter(figure -> figure.item().equals(item))
                .toList();
    }

    /** The figures that make up a place, such as all the edges of {@code deck.boundary}. */
    public List<Figure> ofPlace(String place) {
        if (figures.containsKey(place)) {
            return figures(List.of(place));
        }
        String[] parts = place.split("\\.", 2);
        String ending = parts.length == 1 || parts[1].equals("boundary") ? "" : "." + parts[1];
        return figures.values().stream()
                .filter(figure -> Items.name(figure.item()).equals(parts[0]) && figure.kind() == places.get(place))
                .filter(figure -> figure.id().endsWith(ending))
                .toList();
    }

    /** What a support, a load or the like acts on. */
    public List<Figure> under(Object item) {
        if (item instanceof Load.Resultant load) {
            return Stream.ofNullable(model.bodies().get(load.body()))
                    .flatMap(body -> under(body).stream())
                    .toList();
        }
        return item instanceof Attached attached
                ? attached.at().stream()
                        .flatMap(place -> ofPlace(place).stream())
                        .toList()
                : List.of();
    }

    /** The items that act on any of some figures. */
    public List<String> users(Collection<Figure> some) {
        Set<String> ids = some.stream().map(Figure::id).collect(Collectors.toSet());
        return Properties.sections().stream()
                .flatMap(section -> Items.in(model, section.name()).stream())
                .filter(item ->
                        under(Items.get(model, item)).stream().map(Figure::id).anyMatch(ids::contains))
                .toList();
    }

    /** The way in which a load pushes on a figure; zero where that is not known. */
    public Vec3 push(Object load, Figure figure) {
        Scope scope = new Scope(model);
        RecordShape shape = RecordShape.of(load.getClass());
        Vec3 inward =
                load instanceof Load.Plan ? Vec3.Z.times(-1) : figure.normal().times(-1);
        try {
            return Stream.of("force", "traction", "pressure")
                    .flatMap(key -> shape.slot(key).map(slot -> slot.valueIn(load)).stream())
                    .map(value -> value instanceof Expression pressure
                            ? inward.times(scope.number(pressure))
                            : Spot.read(scope, value).at())
                    .reduce(Vec3.ZERO, Vec3::plus);
        } catch (BadValueException e) {
            return Vec3.ZERO;
        }
    }

    /** Whether something can be attached to it. */
    public boolean isPlace(Figure figure) {
        return places.containsKey(figure.id());
    }

    /** Whether an edge has ground or a patch on one side alone. */
    public boolean isOnOutline(Figure edge) {
        return edgesThrough(edge.middle())
                        .filter(other -> other.normal().norm() > 0)
                        .count()
                == 1;
    }

    public List<Spot> handles(String item) {
        return handles.getOrDefault(item, List.of());
    }

    /** How a point is written, if some item is drawn through it. */
    public Optional<Spot> handleAt(Vec3 point) {
        return handles.values().stream()
                .flatMap(List::stream)
                .filter(spot -> coincide(spot.at(), point))
                .findFirst();
    }

    public Box bounds() {
        return bounds;
    }

    /** Points nearer than this are one point, as they are to the meshers. */
    public double tolerance() {
        return 1e-6 * bounds.diagonal();
    }

    boolean coincide(Vec3 one, Vec3 other) {
        return one.distanceTo(other) <= tolerance();
    }

    Set<String> items() {
        return handles.keySet();
    }

    Stream<Figure> edgesThrough(Vec3 point) {
        return figures(Place.EDGE).stream().filter(edge -> Paths.distance(edge.path(), point) <= tolerance());
    }
}

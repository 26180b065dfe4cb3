package dev.brink.result.solid;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.mesh.Skin;
import dev.brink.mesh.solid.TetMesh;
import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import dev.brink.result.Cached;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.Overlay;
import dev.brink.result.Quantity;
import dev.brink.result.solid.Exposure.Polygon;
import dev.brink.result.solid.Exposure.Spot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The surface that shows of a solid, with the solid's fields and motion carried onto it. */
public final class Cutaway {
    private final Overlay.Interior interior;
    private final Unfolded solid;
    private final List<Polygon> polygons;
    private final Mesh surface;

    /** For each node of the surface, a cell of the solid and its place there. */
    private final List<Site> sites = new ArrayList<>();

    private record Site(int cell, Spot spot) {}

    public Cutaway(Overlay.Interior interior, Unfolded solid, Cut cut) {
        this.interior = interior;
        this.solid = solid;
        IntPredicate yields = among(interior.yielding());
        polygons = Exposure.of(solid, cut.plane(), cell -> !cut.onlyYielding() || yields.test(cell));
        Map<Long, Integer> numbers = new HashMap<>();
        List<int[]> cells = polygons.stream()
                .map(polygon -> polygon.spots().stream()
                        .mapToInt(spot -> number(new Site(polygon.cell(), spot), numbers))
                        .toArray())
                .toList();
        Stream<Vec3> places = sites.stream().map(site -> Exposure.place(solid.mesh(), site.cell, site.spot));
        // Two nodes of no cell keep the bounds, and so the view, from changing with the cut.
        Box bounds = solid.mesh().bounds();
        List<Vec3> nodes =
                Stream.concat(places, Stream.of(bounds.min(), bounds.max())).toList();
        surface = new Mesh(nodes, cells, Map.of());
    }

    /** A frame of the surface, which holds the interior in turn. Components are left out among mirror images. */
    public Frame frame(String label, Map<String, Double> history) {
        Stream<Field> components = solid.reflections().isEmpty() ? interior.components().stream() : Stream.empty();
        IntPredicate marked = among(interior.marked());
        Overlay highlight = new Overlay.Highlight(
                new Quantity("marked", "About to be split", ""),
                IntStream.range(0, polygons.size())
                        .filter(k -> marked.test(polygons.get(k).cell()))
                        .toArray());
        return new Frame(
                label,
                surface,
                new Cached<>(this::motion),
                history,
                Stream.concat(interior.fields().stream(), components)
                        .map(this::carried)
                        .toList(),
                "",
                List.of(interior, highlight));
    }

    /** The edges around what shows of the bodies' contacts. */
    public Group contactRims() {
        int[] touched = IntStream.range(0, polygons.size())
                .filter(k -> {
                    Polygon polygon = polygons.get(k);
                    return polygon.face() >= 0
                            && Arrays.binarySearch(
                                            interior.contacts(), solid.origins()[4 * polygon.cell() + polygon.face()])
                                    >= 0;
                })
                .toArray();
        return Group.ofEdges(Skin.ofCells(surface, touched).stream()
                .flatMapToInt(Arrays::stream)
                .toArray());
    }

    /** Tests whether a cell is, or is an image of, one of some modelled cells. */
    private IntPredicate among(int[] ascending) {
        return cell -> Arrays.binarySearch(ascending, cell % solid.modelled()) >= 0;
    }

    private int number(Site site, Map<Long, Integer> numbers) {
        long edge = Mesh.edgeKey(
                solid.mesh().corner(site.cell, site.spot.from()), solid.mesh().corner(site.cell, site.spot.to()));
        if (numbers.putIfAbsent(edge, sites.size()) == null) {
            sites.add(site);
        }
        return Objects.requireNonNull(numbers.get(edge));
    }

    private Field carried(Field field) {
        boolean ofCells = field.location() == Field.Location.CELL;
        Supplier<double[]> source = () -> {
            double[] values = field.values();
            return polygons.stream()
                    .flatMapToDouble(polygon -> ofCells
                            ? DoubleStream.of(values[polygon.cell() % solid.modelled()])
                            : polygon.spots().stream().mapToDouble(spot -> at(values, polygon.cell(), spot)))
                    .toArray();
        };
        return new Field(field.quantity(), field.family(), field.meaning(), field.location(), new Cached<>(source));
    }

    private double at(double[] cornerValues, int cell, Spot spot) {
        double from = cornerValues[solid.origins()[4 * cell + spot.from()]];
        return from + spot.share() * (cornerValues[solid.origins()[4 * cell + spot.to()]] - from);
    }

    /** Velocities may jump between cells, so a node takes the mean of those around it. */
    private double[] motion() {
        TetMesh mesh = solid.mesh();
        double[] velocities = interior.velocities().get();
        double[] sums = new double[3 * mesh.nodes().size()];
        int[] counts = new int[mesh.nodes().size()];
        for (int corner = 0; corner < solid.origins().length; corner++) {
            int node = mesh.corner(corner / 4, corner % 4);
            solid.direction(corner / 4, Vec3.at(velocities, 3 * solid.origins()[corner]))
                    .addTo(sums, 3 * node);
            counts[node]++;
        }
        IntFunction<Vec3> atNode = node -> Vec3.at(sums, 3 * node).times(1.0 / counts[node]);
        double[] motion = new double[3 * surface.nodeCount()];
        for (int node = 0; node < sites.size(); node++) {
            Site site = sites.get(node);
            atNode.apply(mesh.corner(site.cell, site.spot.from()))
                    .towards(atNode.apply(mesh.corner(site.cell, site.spot.to())), site.spot.share())
                    .store(motion, 3 * node);
        }
        return motion;
    }
}

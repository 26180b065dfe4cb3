package dev.brink.analysis.shell;

import dev.brink.model.units.Dimension;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.PlaneTensor;
import dev.brink.result.Cached;
import dev.brink.result.Field;
import dev.brink.result.Overlay;
import dev.brink.result.Quantity;
import dev.brink.structure.shell.Fibre;
import dev.brink.structure.shell.Layers;
import dev.brink.structure.shell.Recovery;
import dev.brink.structure.shell.Resultants;
import dev.brink.structure.solve.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fields of one state that have a value at each corner of each cell. Each is computed when it is first looked at. */
final class StressFields {
    private static final String AXES =
            " Axis 1 runs along the patch's u, or a polygon's first edge; axis 3 is the normal. They turn with the shell.";

    /** Enough to draw von Mises's stress, which is not linear, as a smooth curve. */
    private static final int ELASTIC_LEVELS = 17;

    private record Component(String indices, ToDoubleFunction<PlaneTensor> of) {}

    private static final List<Component> COMPONENTS = List.of(
            new Component("11", PlaneTensor::xx),
            new Component("22", PlaneTensor::yy),
            new Component("12", PlaneTensor::xy));

    private final Shells shells;
    private final Supplier<Recovery> recovery;
    private final State state;
    private final List<Field> fields = new ArrayList<>();

    private final Optional<Layers> layers;
    private final Map<Double, Supplier<Fibre[]>> levels = new ConcurrentHashMap<>();

    /** The layers are those of the wall that has the most, if any can yield. */
    StressFields(Shells shells, Supplier<Recovery> recovery, State state, Optional<Layers> layers) {
        this.shells = shells;
        this.recovery = recovery;
        this.state = state;
        this.layers = layers;
        addFaces();
        layers.ifPresent(this::addPlasticity);
        addResultants();
        layers.ifPresent(this::addLayers);
    }

    List<Field> fields() {
        return fields;
    }

    Overlay.Profile profile() {
        int count = layers.map(Layers::count).orElse(ELASTIC_LEVELS);
        double[] heights = IntStream.range(0, count)
                .mapToDouble(level -> 2.0 * level / (count - 1) - 1)
                .toArray();
        // An elastic wall's stress is linear, so its two faces tell all.
        List<Overlay.Profile.Level> known = layers.isEmpty()
                ? List.of(level(-1, "bottom"), level(1, "top"))
                : IntStream.range(0, count)
                        .mapToObj(layer -> level(heights[layer], "layer_" + (layer + 1)))
                        .toList();
        return new Overlay.Profile(
                quantity("stress_profile", "Stress through the thickness", Dimension.STRESS), heights, known);
    }

    private Overlay.Profile.Level level(double height, String key) {
        return new Overlay.Profile.Level(height, source("s11_" + key), source("s22_" + key), source("s12_" + key));
    }

    private Supplier<double[]> source(String key) {
        return fields.stream()
                .filter(field -> field.quantity().key().equals(key))
                .findFirst()
                .orElseThrow()
                .source();
    }

    private void addFaces() {
        Supplier<Fibre[]> top = fibres(1);
        Supplier<Fibre[]> bottom = fibres(-1);
        add(
                quantity("von_mises", "von Mises stress", Dimension.STRESS),
                "Stresses",
                "The greater of the values on the two faces.",
                () -> greatest(Stream.of(top, bottom), fibre -> fibre.stress().vonMises()));
        addStresses("top", "top", label -> "Stresses, top face", "On the face that the normal points out of.", top);
        addStresses(
                "bottom",
                "bottom",
                label -> "Stresses, bottom face",
                "On the face that the normal points into.",
                bottom);
    }

    private void addPlasticity(Layers layers) {
        add(
                quantity("plastic_strain", "Equivalent plastic strain", Dimension.NONE),
                "Plasticity",
                "The greatest through the thickness.",
                () -> greatest(
                        IntStream.range(0, layers.count()).mapToObj(layer -> fibres(layers.height(layer))),
                        Fibre::plasticStrain));
        add(
                quantity("yielded", "Yielded share of the thickness", Dimension.NONE),
                "Plasticity",
                "0 where the wall has never yielded, and 1 where all of it has.",
                () -> shells.elementsIn(state).stream()
                        .flatMapToDouble(element -> Arrays.stream(element.yieldedShares()))
                        .toArray());
    }

    private void addLayers(Layers layers) {
        for (int layer = 0; layer < layers.count(); layer++) {
            Supplier<Fibre[]> fibres = fibres(layers.height(layer));
            String key = "layer_" + (layer + 1);
            String name = "layer " + (layer + 1);
            String where = "At " + Numbers.format(layers.height(layer) / 2, 3)
                    + " of the thickness from the middle, along the normal.";
            addStresses(key, name, label -> "Layers: " + label, where, fibres);
            add(
                    quantity("plastic_strain_" + key, "Equivalent plastic strain, " + name, Dimension.NONE),
                    "Layers: Equivalent plastic strain",
                    where,
                    () -> values(fibres.get(), Fibre::plasticStrain));
        }
    }

    private void addStresses(
            String key, String name, UnaryOperator<String> family, String where, Supplier<Fibre[]> fibres) {
        add(
                quantity("von_mises_" + key, "von Mises stress, " + name, Dimension.STRESS),
                family.apply("von Mises stress"),
                where,
                () -> values(fibres.get(), fibre -> fibre.stress().vonMises()));
        for (Component part : COMPONENTS) {
            String label = "Stress σ" + part.indices;
            add(
                    quantity("s" + part.indices + "_" + key, label + ", " + name, Dimension.STRESS),
                    family.apply(label),
                    where + " Tension is positive." + AXES,
                    () -> values(fibres.get(), fibre -> part.of.applyAsDouble(fibre.stress())));
        }
    }

    private void addResultants() {
        Supplier<Resultants[]> all =
                new Cached<>(() -> recovery.get().resultants(shells.elementsIn(state), state.configuration()));
        for (Component part : COMPONENTS) {
            add(
                    quantity("n" + part.indices, "Membrane force N" + part.indices, Dimension.FORCE_PER_LENGTH),
                    "Membrane forces",
                    "Tension is positive." + AXES,
                    () -> values(all.get(), at -> part.of.applyAsDouble(at.membrane())));
        }
        for (Component part : COMPONENTS) {
            add(
                    quantity("m" + part.indices, "Moment M" + part.indices, Dimension.MOMENT_PER_LENGTH),
                    "Bending moments",
                    "The moment of the stress with the same indices; positive when it stretches the top face." + AXES,
                    () -> values(all.get(), at -> part.of.applyAsDouble(at.bending())));
        }
        for (int axis : List.of(1, 2)) {
            add(
                    quantity("q" + axis, "Shear force Q" + axis, Dimension.FORCE_PER_LENGTH),
                    "Shear forces",
                    "Along the normal, on a cut that faces axis " + axis + "." + AXES,
                    () -> values(all.get(), at -> at.shear().get(axis - 1)));
        }
    }

    private Supplier<Fibre[]> fibres(double height) {
        return levels.computeIfAbsent(
                height,
                key -> new Cached<>(
                        () -> recovery.get().fibres(shells.elementsIn(state), state.configuration(), height)));
    }

    private static double[] greatest(Stream<Supplier<Fibre[]>> levels, ToDoubleFunction<Fibre> value) {
        return levels.map(level -> values(level.get(), value))
                .reduce((a, b) -> IntStream.range(0, a.length)
                        .mapToDouble(i -> Math.max(a[i], b[i]))
                        .toArray())
                .orElseThrow();
    }

    private static <T> double[] values(T[] corners, ToDoubleFunction<T> value) {
        return Stream.of(corners).mapToDouble(value).toArray();
    }

    private void add(Quantity quantity, String family, String meaning, Supplier<double[]> values) {
        fields.add(new Field(
                quantity, family, meaning, Field.Location.CORNER, new Cached<>(() -> withoutFabric(values.get()))));
    }

    /** The corners of fabric, which come last, have no value. */
    private double[] withoutFabric(double[] values) {
        double[] all = Arrays.copyOf(values, shells.mesh.firstCorner(shells.mesh.cellCount()));
        Arrays.fill(all, values.length, all.length, Double.NaN);
        return all;
    }

    private Quantity quantity(String key, String label, Dimension dimension) {
        return new Quantity(key, label, shells.unit(dimension));
    }
}

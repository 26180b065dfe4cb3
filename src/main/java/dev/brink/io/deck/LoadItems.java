package dev.brink.io.deck;

import dev.brink.io.ModelDraft;
import dev.brink.io.foreign.Intake;
import dev.brink.io.foreign.MeshBuilder;
import dev.brink.model.Load;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers the loads on single nodes and elements into as few of a model's loads as will say the same. */
final class LoadItems {
    /** A set with more different values than this gets a table of them. */
    private static final int FEW_VALUES = 8;

    /** More sets than this are not worth telling apart. */
    private static final int FEW_SETS = 30;

    private final Assembly assembly;
    private final Places places;
    private final Sections sections;
    private final Intake intake;
    private final List<String> names = new ArrayList<>();

    private record Batch(LoadState.Carrier carrier, String label) {}

    private record Gathered(Row row, SortedMap<Integer, Vec3> values) {}

    LoadItems(Assembly assembly, Places places, Sections sections, Intake intake) {
        this.assembly = assembly;
        this.places = places;
        this.sections = sections;
        this.intake = intake;
    }

    /** Adds them to the model, and gives their names. */
    List<String> add(Map<LoadState.Key, LoadState.Entry> loads, Step step) {
        boolean named =
                loads.values().stream().map(LoadState.Entry::label).distinct().count() <= FEW_SETS;
        Map<Batch, Gathered> batches = new LinkedHashMap<>();
        loads.forEach((key, entry) -> {
            boolean onSide = key.carrier() == LoadState.Carrier.SIDE;
            Map<Integer, Vec3> values = batches.computeIfAbsent(
                            new Batch(onSide ? LoadState.Carrier.FORCE : key.carrier(), named ? entry.label() : ""),
                            batch -> new Gathered(entry.row(), new TreeMap<>()))
                    .values;
            if (onSide && step.nonlinear) {
                throw entry.row()
                        .fault("a pressure on an edge is not supported with NLGEOM, where it would follow the edge");
            } else if (onSide) {
                shareOut(key, entry, values);
            } else {
                values.merge(key.index(), entry.value(), Vec3::plus);
            }
        });
        names.clear();
        batches.forEach(this::add);
        return List.copyOf(names);
    }

    private void shareOut(LoadState.Key key, LoadState.Entry entry, Map<Integer, Vec3> forces) {
        MeshBuilder mesh = assembly.mesh;
        int[] side = assembly.side(key.index(), key.variant(), entry.row());
        int[] n = mesh.element(key.index()).nodes();
        int last = mesh.element(key.index()).figure().corners() - 1;
        Vec3 normal = mesh.node(n[2])
                .minus(mesh.node(n[0]))
                .cross(mesh.node(n[last]).minus(mesh.node(n[1])))
                .unit();
        for (int k = 1; k < side.length; k++) {
            Vec3 half = normal.cross(mesh.node(side[k]).minus(mesh.node(side[k - 1])))
                    .times(entry.value().x() / 2);
            forces.merge(side[k - 1], half, Vec3::plus);
            forces.merge(side[k], half, Vec3::plus);
        }
    }

    private void add(Batch batch, Gathered gathered) {
        String label = batch.label.isEmpty() ? "load" : batch.label;
        Row row = gathered.row;
        boolean nodal = batch.carrier == LoadState.Carrier.FORCE || batch.carrier == LoadState.Carrier.MOMENT;
        boolean many = gathered.values.values().stream().distinct().count() > FEW_VALUES;
        if (nodal && many && gathered.values.keySet().stream().noneMatch(places::isReference)) {
            tabulateNodes(label, gathered, batch.carrier == LoadState.Carrier.FORCE ? 0 : 3);
        } else if (batch.carrier == LoadState.Carrier.PRESSURE && many) {
            alike(gathered, element -> sections.of(element, row))
                    .forEach(elements -> tabulatePressure(label, gathered, elements));
        } else {
            alike(
                            gathered,
                            index -> List.of(
                                    value(gathered, index),
                                    !nodal && sections.of(index, row).family().isTruss()))
                    .forEach(members -> addUniform(batch.carrier, label, row, members, value(gathered, members[0])));
        }
    }

    /** A deck's pressure acts along the normal, and a model's against it. */
    private void addUniform(LoadState.Carrier carrier, String label, Row row, int[] members, Vec3 value) {
        if (carrier == LoadState.Carrier.PRESSURE) {
            item("pressure", label, row)
                    .with("at", places.ofElements(label, members))
                    .with("pressure", -value.x());
        } else if (carrier == LoadState.Carrier.SPREAD) {
            item(sections.of(members[0], row).family().isTruss() ? "edge" : "area", label, row)
                    .with("at", places.ofElements(label, members))
                    .with("force", value);
        } else {
            item("point", label, row)
                    .with("at", places.ofNodes(label, members))
                    .with(carrier == LoadState.Carrier.FORCE ? "force" : "moment", value);
        }
    }

    private void tabulateNodes(String label, Gathered gathered, int firstFreedom) {
        List<String> at = places.ofNodes(
                label,
                gathered.values.keySet().stream().mapToInt(Integer::intValue).toArray());
        for (int axis : List.of(0, 1, 2)) {
            List<Double> values = gathered.values.values().stream()
                    .map(value -> value.get(axis))
                    .toList();
            if (values.stream().anyMatch(value -> value != 0)) {
                item("tabulated", label, gathered.row)
                        .with("at", at)
                        .with("component", Load.Tabulated.NODAL.get(firstFreedom + axis))
                        .with("values", values);
            }
        }
    }

    private void tabulatePressure(String label, Gathered gathered, int[] elements) {
        int pieces = assembly.mesh.divides() ? 4 : 1;
        item("tabulated", label, gathered.row)
                .with("at", places.ofElements(label, elements))
                .with("component", "pressure")
                .with(
                        "values",
                        Arrays.stream(elements)
                                .boxed()
                                .flatMap(element -> Collections.nCopies(
                                        pieces, -value(gathered, element).x())
                                        .stream())
                                .toList());
    }

    private static Stream<int[]> alike(Gathered gathered, IntFunction<Object> likeness) {
        Map<Object, IntStream.Builder> groups = new LinkedHashMap<>();
        gathered.values
                .keySet()
                .forEach(index -> groups.computeIfAbsent(likeness.apply(index), key -> IntStream.builder())
                        .add(index));
        return groups.values().stream().map(members -> members.build().toArray());
    }

    /** Adding zero turns −0 into 0, which a record would tell apart. */
    private static Vec3 value(Gathered gathered, int index) {
        return Objects.requireNonNull(gathered.values.get(index)).plus(Vec3.ZERO);
    }

    private ModelDraft.Item item(String type, String label, Row row) {
        String name = places.name("loads", label, row);
        names.add(name);
        return intake.model().add("loads", name, row.mainLine()).with("type", type);
    }
}

package dev.brink.analysis.shell;

import static dev.brink.structure.element.Configuration.FREEDOMS;

import dev.brink.analysis.geometry.Marks;
import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.model.Attached;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Load;
import dev.brink.model.Scope;
import dev.brink.model.Section;
import dev.brink.model.shape.Expression;
import dev.brink.model.shape.Triple;
import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import dev.brink.result.Glyph;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.system.Loading;
import dev.brink.structure.system.Pressure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a load of a model into forces on nodes and pressures on cells. */
final class Loads {
    private final Shells shells;
    private final Scope scope;
    private final Mesh mesh;
    private final double[] nodal;
    private final List<Pressure> pressures = new ArrayList<>();

    private Loads(Shells shells) {
        this.shells = shells;
        scope = shells.scope;
        mesh = shells.mesh;
        nodal = new double[FREEDOMS * mesh.nodeCount()];
    }

    static Loading of(Shells shells, String name, Marks marks) {
        Load load = Objects.requireNonNull(shells.model.loads().get(name));
        Group part = load instanceof Attached attached
                ? shells.placesOf(attached)
                : shells.mesh.union(shells.model.geometry().keySet());
        Loading loading = new Loads(shells).on(part, name, load);
        double[] forces = loading.on(shells.mesh.nodes(), Configuration.undeformed(shells.mesh.nodeCount()));
        marks.cover("loads." + name, part);
        marks.draw(Glyph.Kind.FORCE, "loads." + name, part.nodes(), node -> Vec3.at(forces, FREEDOMS * node));
        marks.draw(Glyph.Kind.MOMENT, "loads." + name, part.nodes(), node -> Vec3.at(forces, FREEDOMS * node + 3));
        return loading;
    }

    private Loading on(Group part, String name, Load load) {
        if (load instanceof Load.Point point) {
            spread(part, scope.vector(point.force()), scope.vector(point.moment()));
        } else if (load instanceof Load.Edge edge) {
            spread(part, scope.vector(edge.force()), scope.vector(edge.moment()));
        } else if (load instanceof Load.Area area) {
            spread(part, scope.vector(area.force()), Vec3.ZERO);
        } else if (load instanceof Load.Pressure pressure) {
            double value = scope.number(pressure.pressure());
            within(pressure.zone(), part, name).forEach(cell -> pressures.add(new Pressure(mesh.cell(cell), value)));
        } else if (load instanceof Load.Plan plan) {
            double value = scope.number(plan.pressure());
            within(plan.zone(), part, name)
                    .forEach(cell -> spread(
                            new Group(mesh.cell(cell), new int[0], new int[] {cell}),
                            Vec3.Z.times(-value
                                    * Math.abs(mesh.areaVector(cell).unit().z())),
                            Vec3.ZERO));
        } else if (load instanceof Load.Tabulated table) {
            tabulate(part, name, table);
        } else if (load instanceof Load.Gravity gravity) {
            weigh(name, gravity.pull(scope));
        }
        return new Loading(nodal, pressures);
    }

    private void tabulate(Group part, String name, Load.Tabulated table) {
        int freedom = Load.Tabulated.NODAL.indexOf(table.component());
        int[] members = freedom < 0 ? part.cells() : part.nodes();
        boolean renumbered = freedom < 0
                && Arrays.stream(members).mapToObj(shells::patchOf).distinct().count() > 1;
        if (members.length != table.values().size() || renumbered) {
            throw new InvalidModelException(
                    "loads." + name + ".at",
                    freedom < 0
                            ? "its cells must all be in one patch, and a fabric's be triangles"
                            : "some of its nodes are in no patch");
        }
        for (int k = 0; k < members.length; k++) {
            double value = scope.number(table.values().get(k));
            if (freedom < 0) {
                pressures.add(new Pressure(mesh.cell(members[k]), value));
            } else {
                nodal[FREEDOMS * members[k] + freedom] += value;
            }
        }
    }

    private IntStream within(@Nullable List<Triple> zone, Group part, String name) {
        if (zone == null) {
            return Arrays.stream(part.cells());
        }
        Box box = Box.around(zone.stream().map(scope::vector).toList());
        int[] inside = Arrays.stream(part.cells())
                .filter(cell -> box.contains(Vec3.mean(mesh.cornerPoints(cell)), 0))
                .toArray();
        if (inside.length == 0) {
            throw new InvalidModelException("loads." + name + ".zone", "holds the centre of no element of the faces");
        }
        return Arrays.stream(inside);
    }

    private void weigh(String name, Vec3 gravity) {
        shells.model.geometry().forEach((patchName, patch) -> {
            if (shells.model.sections().get(patch.section()) instanceof Section.Fabric fabric) {
                if (fabric.weight() == null) {
                    throw new InvalidModelException(
                            "sections." + patch.section() + ".weight", "is needed for the gravity load '" + name + "'");
                }
                spread(shells.group(patchName), gravity.times(scope.number(fabric.weight())), Vec3.ZERO);
                return;
            }
            Section.Shell wall = Walls.sectionOf(patch, shells.model);
            Expression unitWeight = Walls.materialOf(patch, shells.model).unitWeight();
            if (unitWeight == null) {
                throw new InvalidModelException(
                        "materials." + wall.material() + ".unit_weight",
                        "is needed for the gravity load '" + name + "'");
            }
            spread(
                    shells.group(patchName),
                    gravity.times(scope.number(unitWeight) * scope.number(wall.thickness())),
                    Vec3.ZERO);
        });
    }

    private void spread(Group part, Vec3 force, Vec3 moment) {
        Shares.of(mesh, part).forEach((node, share) -> {
            force.times(share).addTo(nodal, FREEDOMS * node);
            moment.times(share).addTo(nodal, FREEDOMS * node + 3);
        });
    }
}

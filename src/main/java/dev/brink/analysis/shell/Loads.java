package dev.brink.analysis.shell;

import static dev.brink.structure.element.Configuration.FREEDOMS;

import dev.brink.analysis.geometry.Marks;
import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.model.Attached;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Load;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;
import dev.brink.result.Glyph;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.system.Loading;
import dev.brink.structure.system.Pressure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;

/** Turns a model's loads into forces on nodes and pressures on cells. */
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

    /** The sum of the named loads. */
    static Loading of(Shells shells, Collection<String> names, Marks marks) {
        double[] nodal = new double[FREEDOMS * shells.mesh.nodeCount()];
        List<Pressure> pressures = new ArrayList<>();
        for (String name : new LinkedHashSet<>(names)) {
            Loads one = new Loads(shells);
            Group part =
                    one.add(name, Objects.requireNonNull(shells.model.loads().get(name)));
            one.mark("loads." + name, part, marks);
            nodal = Vectors.plus(nodal, 1, one.nodal);
            pressures.addAll(one.pressures);
        }
        return new Loading(nodal, pressures);
    }

    private Group add(String name, Load load) {
        Group part = load instanceof Attached attached ? shells.placesOf(attached) : everything();
        if (load instanceof Load.Point point) {
            Arrays.stream(part.nodes())
                    .forEach(node -> apply(node, 1, scope.vector(point.force()), scope.vector(point.moment())));
        } else if (load instanceof Load.Edge edge) {
            spreadAlong(part.edges(), scope.vector(edge.force()), scope.vector(edge.moment()));
        } else if (load instanceof Load.Area area) {
            spreadOver(part.cells(), scope.vector(area.force()));
        } else if (load instanceof Load.Pressure pressure) {
            double value = scope.number(pressure.pressure());
            Arrays.stream(part.cells()).forEach(cell -> pressures.add(new Pressure(mesh.cell(cell), value)));
        } else if (load instanceof Load.Gravity gravity) {
            weigh(name, gravity.pull(scope));
        }
        return part;
    }

    private Group everything() {
        return shells.model.geometry().keySet().stream()
                .map(shells::group)
                .reduce(Group::union)
                .orElseThrow();
    }

    private void weigh(String name, Vec3 gravity) {
        shells.model.geometry().forEach((patchName, patch) -> {
            Expression unitWeight = shells.materialOf(patch).unitWeight();
            if (unitWeight == null) {
                throw new InvalidModelException(
                        "materials." + shells.wallOf(patch).material() + ".unit_weight",
                        "is needed for the gravity load '" + name + "'");
            }
            spreadOver(
                    shells.group(patchName).cells(),
                    gravity.times(scope.number(unitWeight)
                            * scope.number(shells.wallOf(patch).thickness())));
        });
    }

    private void spreadAlong(int[] edges, Vec3 force, Vec3 moment) {
        for (int end = 0; end < edges.length; end++) {
            apply(edges[end], mesh.node(edges[end]).distanceTo(mesh.node(edges[end ^ 1])) / 2, force, moment);
        }
    }

    private void spreadOver(int[] cells, Vec3 force) {
        for (int cell : cells) {
            Vec3[] x = mesh.cornerPoints(cell);
            double area = mesh.areaVector(cell).norm();
            for (int i = 0; i < x.length; i++) {
                // ∫N dA, from the triangle that a corner makes with its two neighbours.
                double corner = x[(i + 1) % x.length]
                                .minus(x[i])
                                .cross(x[(i + x.length - 1) % x.length].minus(x[i]))
                                .dot(mesh.areaVector(cell))
                        / (2 * area);
                apply(mesh.corner(cell, i), (area + corner) / 6, force, Vec3.ZERO);
            }
        }
    }

    private void apply(int node, double share, Vec3 force, Vec3 moment) {
        force.times(share).addTo(nodal, FREEDOMS * node);
        moment.times(share).addTo(nodal, FREEDOMS * node + 3);
    }

    private void mark(String owner, Group part, Marks marks) {
        double[] load = new Loading(nodal, pressures).on(mesh.nodes(), Configuration.undeformed(mesh.nodeCount()));
        marks.cover(owner, part);
        marks.draw(Glyph.Kind.FORCE, owner, part.nodes(), node -> Vec3.at(load, FREEDOMS * node));
        marks.draw(Glyph.Kind.MOMENT, owner, part.nodes(), node -> Vec3.at(load, FREEDOMS * node + 3));
    }
}

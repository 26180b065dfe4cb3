package dev.brink.analysis.shell;

import dev.brink.analysis.geometry.Marks;
import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Support;
import dev.brink.model.shape.Expression;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import dev.brink.result.Glyph;
import dev.brink.result.MirrorPlane;
import dev.brink.structure.system.ConflictException;
import dev.brink.structure.system.Restraint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Turns a model's supports into restraints on nodes. */
final class Supports {
    private final Shells shells;
    private final Marks marks;
    private final List<Restraint> restraints = new ArrayList<>();

    private Supports(Shells shells, Marks marks) {
        this.shells = shells;
        this.marks = marks;
    }

    static List<Restraint> of(Shells shells, Marks marks) {
        Supports supports = new Supports(shells, marks);
        shells.model.supports().forEach((name, support) -> supports.add("supports." + name, support));
        return supports.restraints;
    }

    /** Words for restraints that cannot all be met. */
    static InvalidModelException explain(ConflictException conflict, Mesh mesh) {
        Restraint restraint = conflict.restraint();
        String others = conflict.others().stream()
                .map(Restraint::owner)
                .filter(owner -> !owner.equals(restraint.owner()))
                .distinct()
                .collect(Collectors.joining(" and "));
        return new InvalidModelException(
                restraint.owner(),
                "contradicts " + others + " about the " + (restraint.rotational() ? "rotation" : "displacement")
                        + " at " + Numbers.format(mesh.node(restraint.node())));
    }

    private void add(String owner, Support support) {
        Group part = shells.placesOf(support);
        marks.cover(owner, part);
        if (support instanceof Support.Fixed fixed) {
            fixed.hold().forEach(name -> holdFreedom(owner, part, Support.FREEDOMS.indexOf(name), 0));
        } else if (support instanceof Support.Prescribed prescribed) {
            for (int freedom = 0; freedom < Support.FREEDOMS.size(); freedom++) {
                Optional<Expression> given = prescribed.values().get(freedom);
                if (given.isPresent()) {
                    double value = shells.scope.number(given.get());
                    holdFreedom(owner, part, freedom, freedom < 3 ? value : Math.toRadians(value));
                }
            }
        } else if (support instanceof Support.Symmetry symmetry) {
            mirror(owner, part, shells.scope.direction(symmetry.normal()));
        }
    }

    private void holdFreedom(String owner, Group part, int freedom, double value) {
        boolean rotational = freedom >= 3;
        Vec3 axis = Vec3.axis(freedom % 3);
        hold(owner, part, rotational, axis, value);
        Glyph.Kind held = rotational ? Glyph.Kind.HELD_ROTATION : Glyph.Kind.HELD_TRANSLATION;
        marks.draw(
                value == 0 ? held : Glyph.Kind.PRESCRIBED, owner, part.nodes(), node -> axis.times(value < 0 ? -1 : 1));
    }

    private void mirror(String owner, Group part, Vec3 normal) {
        Mesh mesh = shells.mesh;
        Vec3 point = mesh.node(part.nodes()[0]);
        for (int node : part.nodes()) {
            if (Math.abs(mesh.node(node).minus(point).dot(normal))
                    > 1e-5 * mesh.bounds().diagonal()) {
                throw new InvalidModelException(
                        owner + ".normal",
                        "the edges do not lie in one plane with this normal: " + Numbers.format(point) + " and "
                                + Numbers.format(mesh.node(node)) + " are both on them");
            }
        }
        Vec3 inPlane = normal.anyPerpendicular();
        hold(owner, part, false, normal, 0);
        hold(owner, part, true, inPlane, 0);
        hold(owner, part, true, normal.cross(inPlane), 0);
        marks.draw(Glyph.Kind.SYMMETRY, owner, part.nodes(), node -> normal);
        marks.mirror(new MirrorPlane(point, normal));
    }

    private void hold(String owner, Group part, boolean rotational, Vec3 direction, double value) {
        for (int node : part.nodes()) {
            restraints.add(new Restraint(node, rotational, direction, value, owner));
        }
    }
}

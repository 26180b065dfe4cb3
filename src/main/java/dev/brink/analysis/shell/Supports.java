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
import dev.brink.structure.system.Spring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Turns a model's supports into restraints and springs on nodes. */
final class Supports {
    private final Shells shells;
    private final Marks marks;
    private final Map<Integer, String> tieOf;
    private final List<Spring> springs = new ArrayList<>();
    private final List<Restraint> restraints = new ArrayList<>();

    Supports(Shells shells, Marks marks) {
        this.shells = shells;
        this.marks = marks;
        tieOf = Ties.byFollower(shells.mesh, shells.model);
        shells.model.supports().forEach((name, support) -> add("supports." + name, support));
    }

    List<Restraint> restraints() {
        return restraints;
    }

    List<Spring> springs() {
        return springs;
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
            fixed.hold().forEach(name -> holdFreedom(owner, part, Support.FREEDOMS.indexOf(name), node -> 0));
        } else if (support instanceof Support.Prescribed prescribed) {
            for (int freedom = 0; freedom < Support.FREEDOMS.size(); freedom++) {
                Optional<Expression> given = prescribed.values().get(freedom);
                if (given.isPresent()) {
                    holdFreedom(owner, part, freedom, imposed(owner, freedom, given.get()));
                }
            }
        } else if (support instanceof Support.Symmetry symmetry) {
            mirror(owner, part, shells.scope.direction(symmetry.normal()));
        } else if (support instanceof Support.Springy springy) {
            addSprings(
                    owner, part, shells.scope.vector(springy.stiffness()), shells.scope.vector(springy.rotational()));
        }
    }

    private void addSprings(String owner, Group part, Vec3 along, Vec3 about) {
        Shares.of(shells.mesh, part)
                .forEach((node, share) -> springs.add(new Spring(node, along.times(share), about.times(share))));
        for (int i = 0; i < 3; i++) {
            Vec3 axis = Vec3.axis(i);
            marks.draw(Glyph.Kind.SPRING, owner, part.nodes(), node -> axis.times(along.dot(axis)));
            marks.draw(Glyph.Kind.ROTATIONAL_SPRING, owner, part.nodes(), node -> axis.times(about.dot(axis)));
        }
    }

    private IntToDoubleFunction imposed(String owner, int freedom, Expression given) {
        if (freedom >= 3) {
            double angle = Math.toRadians(shells.scope.number(given));
            return node -> angle;
        }
        ToDoubleFunction<Vec3> formula = shells.scope.functionOfPoint(given);
        return node -> {
            double value = formula.applyAsDouble(shells.drawn.get(node));
            if (!Double.isFinite(value)) {
                throw new InvalidModelException(
                        owner + "." + Support.FREEDOMS.get(freedom),
                        "has no finite value at " + Numbers.format(shells.drawn.get(node)));
            }
            return value;
        };
    }

    private void holdFreedom(String owner, Group part, int freedom, IntToDoubleFunction value) {
        boolean rotational = freedom >= 3;
        Vec3 axis = Vec3.axis(freedom % 3);
        hold(owner, part, rotational, axis, value);
        Glyph.Kind held = rotational ? Glyph.Kind.HELD_ROTATION : Glyph.Kind.HELD_TRANSLATION;
        marks.draw(held, owner, part.nodes(), node -> value.applyAsDouble(node) == 0 ? axis : Vec3.ZERO);
        marks.draw(Glyph.Kind.PRESCRIBED, owner, part.nodes(), node -> axis.times(value.applyAsDouble(node)));
    }

    private void mirror(String owner, Group part, Vec3 normal) {
        Mesh mesh = shells.mesh;
        Vec3 point = mesh.node(part.nodes()[0]);
        // A tie that reaches the plane goes on into the mirror image, so its own point is held in place of its nodes.
        Group held = Group.ofNodes(Arrays.stream(part.nodes())
                .map(node ->
                        tieOf.containsKey(node) ? shells.group(tieOf.get(node)).nodes()[0] : node)
                .toArray());
        for (int node : part.union(held).nodes()) {
            if (Math.abs(mesh.node(node).minus(point).dot(normal))
                    > 1e-5 * mesh.bounds().diagonal()) {
                if (Arrays.binarySearch(part.nodes(), node) < 0) {
                    throw new InvalidModelException(
                            "ties." + shells.partAt(node) + ".point",
                            "must lie in the plane of " + owner + ", which the tie reaches");
                }
                throw new InvalidModelException(
                        owner + ".normal",
                        "the edges do not lie in one plane with this normal: " + Numbers.format(point) + " and "
                                + Numbers.format(mesh.node(node)) + " are both on them");
            }
        }
        Vec3 inPlane = normal.anyPerpendicular();
        hold(owner, held, false, normal, node -> 0);
        hold(owner, held, true, inPlane, node -> 0);
        hold(owner, held, true, normal.cross(inPlane), node -> 0);
        marks.draw(Glyph.Kind.SYMMETRY, owner, part.nodes(), node -> normal);
        marks.mirror(new MirrorPlane(point, normal));
    }

    private void hold(String owner, Group part, boolean rotational, Vec3 direction, IntToDoubleFunction value) {
        for (int node : part.nodes()) {
            if (tieOf.containsKey(node)) {
                throw new InvalidModelException(
                        owner,
                        "holds the node at " + Numbers.format(shells.mesh.node(node)) + ", which is tied; hold '"
                                + tieOf.get(node) + "' itself");
            }
            restraints.add(new Restraint(node, rotational, direction, value.applyAsDouble(node), owner));
        }
    }
}

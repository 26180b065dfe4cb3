package dev.brink.ground.problem;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The stresses against which errors are measured, so that no tolerance depends on the units.
 *
 * @param fixed the largest stress of the fixed loads, or the weakest soil's cohesion if that is more. Where there is
 *     neither, only the multiplier's sign matters, and this is the same as the other.
 * @param multiplied the largest stress of the multiplied loads at a multiplier of one
 */
public record Scales(double fixed, double multiplied) {
    static Scales of(Section section) {
        List<Split<Double>> stresses = loadStresses(section);
        double fixed = stresses.stream().mapToDouble(Split::fixed).reduce(weakestCohesion(section), Math::max);
        double multiplied = stresses.stream().mapToDouble(Split::multiplied).reduce(0, Math::max);
        if (!Double.isFinite(fixed + multiplied)) {
            throw new IllPosedException("every load must be a finite number");
        }
        if (multiplied == 0) {
            throw new IllPosedException(
                    "no multiplied load acts on the ground: there is none, it is zero, or a guide carries all of it");
        }
        return new Scales(fixed > 0 ? fixed : multiplied, multiplied);
    }

    /** The multiplier at which the two kinds of stress are alike. */
    public double multiplier() {
        return fixed / multiplied;
    }

    /** The area that a body's contacts sweep in a motion, roughly. A power over this is a stress. */
    public static double sweep(Section section, int body, Motion motion) {
        Vec3 reference = section.problem().bodies().get(body).reference();
        double sum = 0;
        for (Edge edge : section.edges()) {
            if (edge.beyond() instanceof Edge.Rigid rigid && rigid.body() == body) {
                double speeds = motion.velocityAt(edge.from().minus(reference)).norm()
                        + motion.velocityAt(edge.to().minus(reference)).norm();
                sum += section.idealisation().area(edge) * speeds / 2;
            }
        }
        return sum;
    }

    private static List<Split<Double>> loadStresses(Section section) {
        List<Split<Double>> stresses = new ArrayList<>();
        Box box = section.mesh().bounds();
        double depth = Math.min(
                box.max().x() - box.min().x(), box.max().y() - box.min().y());
        for (int cell = 0; cell < section.cellCount(); cell++) {
            stresses.add(section.bodyForce(cell).map(force -> force.norm() * depth));
        }
        for (Edge edge : section.edges()) {
            if (edge.beyond() instanceof Edge.Open) {
                stresses.add(section.traction(edge, edge.from()).map(Vec3::norm));
                stresses.add(section.traction(edge, edge.to()).map(Vec3::norm));
            }
        }
        for (int index = 0; index < section.problem().bodies().size(); index++) {
            RigidBody body = section.problem().bodies().get(index);
            for (Motion freedom : body.freedoms()) {
                double sweep = sweep(section, index, freedom);
                if (!(sweep > 0)) {
                    throw new IllPosedException("a guide of the rigid body \"" + body.name() + "\" has no direction");
                }
                stresses.add(section.power(body, freedom).map(power -> Math.abs(power) / sweep));
            }
        }
        return stresses;
    }

    private static double weakestCohesion(Section section) {
        Mesh mesh = section.mesh();
        return section.problem().soils().stream()
                .mapToDouble(soil -> Arrays.stream(
                                Objects.requireNonNull(mesh.groups().get(soil.region()))
                                        .nodes())
                        .mapToDouble(node -> soil.strength().cohesion(mesh.node(node)))
                        .reduce(0, Math::max))
                .filter(cohesion -> cohesion > 0)
                .min()
                .orElse(0);
    }
}

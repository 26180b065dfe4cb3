package dev.brink.ground.field;

import dev.brink.ground.problem.Motion;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.Map;

/**
 * A mechanism. Its size means nothing.
 *
 * @param values the x and y velocity at each control point of each cell in turn; never changed
 * @param bodies the motion of each of the problem's rigid bodies
 * @param seams Where an edge has several bands, each slips against the line between it and the next. This holds those
 *     lines' velocities by the edge's number: the control points of the first along the edge, and then of the second.
 */
public record VelocityField(
        Bernstein basis, double[] values, List<Motion> bodies, Map<Integer, List<Vec3>> seams, Radii radii) {
    /** In plane strain. */
    public VelocityField(Bernstein basis, double[] values, List<Motion> bodies, Map<Integer, List<Vec3>> seams) {
        this(basis, values, bodies, seams, Radii.NONE);
    }

    public Vec3 control(int cell, int point) {
        int at = 2 * (cell * basis.size() + point);
        return new Vec3(values[at], values[at + 1], 0);
    }

    public Vec3 atCorner(int cell, int corner) {
        return control(cell, basis.onSide(corner, 0));
    }

    /** The velocity at barycentric coordinates. */
    public Vec3 at(int cell, double... coordinates) {
        double[] shares = radii.shares(basis, cell, coordinates);
        Vec3 sum = Vec3.ZERO;
        for (int point = 0; point < basis.size(); point++) {
            sum = sum.plus(control(cell, point).times(shares[point]));
        }
        return sum;
    }

    public double speed(int cell) {
        return at(cell, 1 / 3.0, 1 / 3.0, 1 / 3.0).norm();
    }

    /** The speed of what moves: the soil's mean, weighted by speed, or a body's if it slides over slower soil. */
    public double typicalSpeed(Mesh mesh) {
        double momentum = 0;
        double energy = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double speed = speed(cell);
            momentum += mesh.areaVector(cell).z() * speed;
            energy += mesh.areaVector(cell).z() * speed * speed;
        }
        return bodies.stream()
                .mapToDouble(motion -> Math.hypot(motion.x(), motion.y()))
                .reduce(energy > 0 ? energy / momentum : 0, Math::max);
    }
}

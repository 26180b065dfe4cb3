package dev.brink.ground.problem;

import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;

/** What a section stands for. It weights every integral by the breadth of ground that lies behind a point. */
public enum Idealisation {
    /** A slice of long ground, a unit of length thick. */
    PLANE_STRAIN,
    /** The whole ring that the section sweeps about the y axis, so that x is the radius. */
    AXISYMMETRIC;

    public boolean isRound() {
        return this == AXISYMMETRIC;
    }

    public double breadth(Vec3 at) {
        return isRound() ? 2 * Math.PI * at.x() : 1;
    }

    /** The share of a control point in the surface that an edge stands for. On the axis it has none. */
    public double area(Edge edge, int step, int degree) {
        return edge.length() / (degree + 1) * breadth(edge.place(step, degree));
    }

    public double area(Edge edge) {
        return area(edge, 0, 1) + area(edge, 1, 1);
    }

    /** Where a linear function has the value of its coefficient, when the coefficients are weighted by the breadth. */
    public Vec3 place(Edge edge, int step, int degree) {
        double near = breadth(edge.from()) * (degree - step);
        double far = breadth(edge.to()) * step;
        if (!isRound() || step == 0 || step == degree || near + far == 0) {
            return edge.place(step, degree);
        }
        return edge.from().towards(edge.to(), (step - far / (near + far)) / (degree - 1));
    }

    /** @throws IllPosedException if round ground crosses its axis, or has a body that would have to stretch */
    void require(GroundProblem problem) {
        if (!isRound()) {
            return;
        }
        for (Vec3 node : problem.mesh().nodes()) {
            if (node.x() < 0) {
                throw new IllPosedException(
                        "round ground lies to the right of its axis, x = 0, but this reaches " + Numbers.format(node));
            }
        }
        for (RigidBody body : problem.bodies()) {
            if (body.freedoms().stream().anyMatch(motion -> motion.x() != 0 || motion.spin() != 0)) {
                throw new IllPosedException(
                        "\"" + body.name() + "\" is round, so it can only move along y; write moves: y");
            }
        }
    }
}

package dev.brink.structure.shell;

import static dev.brink.structure.shell.StrainPoint.RX;
import static dev.brink.structure.shell.StrainPoint.RY;
import static dev.brink.structure.shell.StrainPoint.UZ;
import static dev.brink.structure.shell.StrainPoint.column;

import dev.brink.numeric.Vec3;

/**
 * The line between two corners, deflecting as a Timoshenko beam, and what that does in the element's plane to second
 * order.
 *
 * @param tx with {@code ty}, its direction in the element's plane
 * @param bendingShare the part of its sway that is bending, not shear
 */
record BowedLine(int start, int end, double length, double tx, double ty, double bendingShare) {
    /**
     * A deflection. The ends have the slopes a and b against the chord.
     *
     * @param chord the chord's slope ψ
     * @param bow b − a
     * @param wave the part of a + b that is bending
     */
    record Shape(double chord, double bow, double wave, double startTwist, double endTwist) {
        double dot(Shape other) {
            return chord * other.chord
                    + bow * other.bow
                    + wave * other.wave
                    + startTwist * other.startTwist
                    + endTwist * other.endTwist;
        }

        /**
         * The gradient of a weighted sum of three quadratic effects.
         *
         * <p>The stretch is by how much the arc is longer than its shadow on the plane: ψ²/2 + bow²/24 + wave²/40.
         *
         * <p>A drilling is what to add at one end, to measure against a line that is straight in the bent surface. Such
         * a line bends about the twisted normal, so its shadow is curved: v″ = −τw″. That gives −τ₁ψ/2 − (τ₁/12 +
         * τ₂/6)·bow at the start, and −τ₂ψ/2 + (τ₂/12 + τ₁/6)·bow at the end. The curvature is taken as even: the rest is
         * of the third order, and would only mislead the first iteration of a long step.
         */
        Shape gradient(double stretch, double startDrilling, double endDrilling) {
            double bowWithStart = endDrilling / 6 - startDrilling / 12;
            double bowWithEnd = endDrilling / 12 - startDrilling / 6;
            return new Shape(
                    stretch * chord - (startDrilling * startTwist + endDrilling * endTwist) / 2,
                    stretch * bow / 12 + bowWithStart * startTwist + bowWithEnd * endTwist,
                    stretch * wave / 20,
                    bowWithStart * bow - startDrilling * chord / 2,
                    bowWithEnd * bow - endDrilling * chord / 2);
        }
    }

    static BowedLine between(Vec3[] corners, int start, int end, ShellSection section) {
        Vec3 line = corners[end].minus(corners[start]).perpendicularTo(Vec3.Z);
        double length = line.norm();
        return new BowedLine(start, end, length, line.x() / length, line.y() / length, section.bendingShare(length));
    }

    /** The deflection that the element's freedoms give it. */
    Shape shape(double[] d) {
        int s = column(start, 0);
        int e = column(end, 0);
        double chord = (d[e + UZ] - d[s + UZ]) / length;
        double a = ty * d[s + RX] - tx * d[s + RY] - chord;
        double b = ty * d[e + RX] - tx * d[e + RY] - chord;
        return new Shape(
                chord, b - a, bendingShare * (a + b), tx * d[s + RX] + ty * d[s + RY], tx * d[e + RX] + ty * d[e + RY]);
    }

    /** The transpose of {@link #shape}: adds the forces that work on a deflection to the freedoms from an offset on. */
    void addForce(Shape force, double[] target, int offset) {
        int s = offset + column(start, 0);
        int e = offset + column(end, 0);
        double a = bendingShare * force.wave - force.bow;
        double b = bendingShare * force.wave + force.bow;
        double shear = (force.chord - a - b) / length;
        target[s + UZ] -= shear;
        target[e + UZ] += shear;
        target[s + RX] += ty * a + tx * force.startTwist;
        target[s + RY] += ty * force.startTwist - tx * a;
        target[e + RX] += ty * b + tx * force.endTwist;
        target[e + RY] += ty * force.endTwist - tx * b;
    }
}

package dev.brink.mesh.refine;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.List;

/** Three nodes, anticlockwise, of which the first is set apart: the edge across from it is the base. */
@SuppressWarnings("ArgumentSelectionDefectChecker") // Corners change roles on purpose.
record Triangle(int peak, int left, int right) {
    static Triangle of(Mesh mesh, int cell) {
        return new Triangle(mesh.corner(cell, 0), mesh.corner(cell, 1), mesh.corner(cell, 2));
    }

    /** The same triangle with the next corner as its peak. */
    Triangle turned() {
        return new Triangle(left, right, peak);
    }

    /** The triangle seen from each of its corners, this one first. */
    List<Triangle> turns() {
        return List.of(this, turned(), turned().turned());
    }

    long base() {
        return Mesh.edgeKey(left, right);
    }

    double baseLength(List<Vec3> nodes) {
        return nodes.get(left).distanceTo(nodes.get(right));
    }

    double peakAngle(List<Vec3> nodes) {
        Vec3 a = nodes.get(left).minus(nodes.get(peak));
        Vec3 b = nodes.get(right).minus(nodes.get(peak));
        return Math.atan2(a.cross(b).norm(), a.dot(b));
    }

    /** The same triangle with its longest edge as the base. Round-off does not decide a tie. */
    Triangle onLongestEdge(List<Vec3> nodes) {
        Triangle best = this;
        for (Triangle turn : turns()) {
            if (turn.baseLength(nodes) > (1 + 1e-6) * best.baseLength(nodes)) {
                best = turn;
            }
        }
        return best;
    }

    /** The two parts on either side of the line from the peak to a node on the base, which is their peak. */
    List<Triangle> halves(int middle) {
        return List.of(new Triangle(middle, peak, left), new Triangle(middle, right, peak));
    }

    int[] nodes() {
        return new int[] {peak, left, right};
    }
}

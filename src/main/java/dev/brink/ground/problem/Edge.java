package dev.brink.ground.problem;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.List;

/** A side of a cell, from the corner of the same number to the next, and what lies beyond it. */
public record Edge(int cell, int side, Vec3 from, Vec3 to, Beyond beyond) {
    public sealed interface Beyond {}

    /** Another cell, along whose side the edge runs the other way. */
    public record Neighbour(int cell, int side) implements Beyond {}

    /** Nothing but these loads, if any. */
    public record Open(List<Load.Surface> loads) implements Beyond {}

    /** A rigid body, by its place in the problem's list, or a support. */
    public record Rigid(String line, double roughness, int body) implements Beyond {
        static final int SUPPORT = -1;

        public boolean isSupport() {
            return body == SUPPORT;
        }
    }

    /** The same for no other side of any cell. */
    public int number() {
        return 3 * cell + side;
    }

    /** An inner edge as its other cell sees it. */
    public Edge reversed() {
        Neighbour other = (Neighbour) beyond;
        return new Edge(other.cell, other.side, to, from, new Neighbour(cell, side));
    }

    long key(Mesh mesh) {
        return Mesh.edgeKey(mesh.corner(cell, side), mesh.corner(cell, (side + 1) % 3));
    }

    public double length() {
        return from.distanceTo(to);
    }

    public Vec3 tangent() {
        return to.minus(from).unit();
    }

    /** Out of the cell. */
    public Vec3 normal() {
        return tangent().cross(Vec3.Z);
    }

    /** The barycentric coordinates, in its cell, of the point that is a share of the way along it. */
    public double[] coordinates(double along) {
        double[] coordinates = new double[3];
        coordinates[side] = 1 - along;
        coordinates[(side + 1) % 3] = along;
        return coordinates;
    }

    /** Where a control point of a polynomial along the edge lies. */
    public Vec3 place(int step, int degree) {
        return from.towards(to, (double) step / degree);
    }

    /** The centre of mass of that control point's Bernstein polynomial. */
    public Vec3 centroid(int step, int degree) {
        return from.towards(to, (step + 1.0) / (degree + 2));
    }
}

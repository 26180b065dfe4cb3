package dev.brink.result;

import dev.brink.mesh.Mesh;
import java.util.function.Supplier;

/**
 * A scalar over a frame's mesh.
 *
 * @param family the heading it is listed under, such as "Bending moments"; a colon sets off a subheading
 * @param meaning a sentence that states its axes and its sign
 * @param source computes the values on demand, which may take a while; they must not be changed
 */
public record Field(Quantity quantity, String family, String meaning, Location location, Supplier<double[]> source) {
    /** What the values are indexed by. */
    public enum Location {
        NODE,
        CELL,
        /** The corners of each cell in turn, so the field may jump between cells. */
        CORNER;

        /** How many values a mesh has here. */
        public int count(Mesh mesh) {
            return switch (this) {
                case NODE -> mesh.nodeCount();
                case CELL -> mesh.cellCount();
                case CORNER -> mesh.firstCorner(mesh.cellCount());
            };
        }
    }

    public double[] values() {
        return source.get();
    }

    /** The index into {@link #values()} that holds the value at one corner of a cell. */
    public int index(Mesh mesh, int cell, int corner) {
        return switch (location) {
            case NODE -> mesh.corner(cell, corner);
            case CELL -> cell;
            case CORNER -> mesh.firstCorner(cell) + corner;
        };
    }
}

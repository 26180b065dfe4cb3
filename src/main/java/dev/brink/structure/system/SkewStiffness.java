package dev.brink.structure.system;

import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.List;

/** The antisymmetric part of a tangent. It comes in 3×3 blocks, each of which is a cross product. */
final class SkewStiffness {
    private record Block(int row, int column, Vec3 axis) {}

    private final List<Block> blocks = new ArrayList<>();

    /** Adds spin(axis) at a place in the matrix on nodal vectors. */
    void add(int row, int column, Vec3 axis) {
        if (axis.norm() != 0) {
            blocks.add(new Block(row, column, axis));
        }
    }

    double[] times(double[] nodal) {
        double[] product = new double[nodal.length];
        for (Block block : blocks) {
            block.axis.cross(Vec3.at(nodal, block.column)).addTo(product, block.row);
        }
        return product;
    }
}

package dev.brink.ground.solid.field;

import dev.brink.numeric.Tensor;

/**
 * Stresses that may jump across every face.
 *
 * @param values the six components at each control point of each cell in turn; never changed
 */
public record Stresses(TetBasis basis, double[] values) {
    public Tensor control(int cell, int point) {
        return Tensor.at(values, 6 * (cell * basis.size() + point));
    }

    public Tensor atCorner(int cell, int corner) {
        return control(cell, basis.atCorner(corner));
    }

    /** The mean over a cell or a face, with the weights of {@link TetBasis#mean}. */
    public Tensor mean(int cell, int[] weights) {
        Tensor sum = Tensor.ZERO;
        for (int point = 0; point < basis.size(); point++) {
            sum = sum.plus(basis.mean(point, weights), control(cell, point));
        }
        return sum;
    }
}

package dev.brink.ground.field;

import dev.brink.numeric.PlaneTensor;

/**
 * Stresses, with tension positive.
 *
 * @param values σxx, σyy and σxy at each control point of each cell in turn; never changed
 */
public record StressField(Bernstein basis, double[] values) {
    public PlaneTensor control(int cell, int point) {
        return PlaneTensor.at(values, 3 * (cell * basis.size() + point));
    }

    public PlaneTensor atCorner(int cell, int corner) {
        return control(cell, basis.onSide(corner, 0));
    }

    /** The stress at barycentric coordinates. */
    public PlaneTensor at(int cell, double... coordinates) {
        PlaneTensor sum = new PlaneTensor(0, 0, 0);
        for (int point = 0; point < basis.size(); point++) {
            sum = sum.plus(control(cell, point).times(basis.value(point, coordinates)));
        }
        return sum;
    }
}

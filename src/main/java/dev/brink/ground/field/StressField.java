package dev.brink.ground.field;

import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * Stresses, with tension positive.
 *
 * @param values σxx, σyy and σxy at each control point of each cell in turn; never changed
 * @param hoops in round ground, the hoop stress at each of them; never changed
 * @param far the stress at each station of the extension elements
 */
public record StressField(Bernstein basis, double[] values, double[] hoops, Radii radii, List<PlaneTensor> far) {
    /** In plane strain, and within the mesh alone. */
    public StressField(Bernstein basis, double[] values) {
        this(basis, values, new double[0], Radii.NONE, List.of());
    }

    public PlaneTensor control(int cell, int point) {
        return PlaneTensor.at(values, 3 * (cell * basis.size() + point));
    }

    public double hoop(int cell, int point) {
        return hoops[cell * basis.size() + point];
    }

    public PlaneTensor atCorner(int cell, int corner) {
        return control(cell, basis.onSide(corner, 0));
    }

    /** The stress at barycentric coordinates. */
    public PlaneTensor at(int cell, double... coordinates) {
        double[] shares = radii.shares(basis, cell, coordinates);
        PlaneTensor sum = new PlaneTensor(0, 0, 0);
        for (int point = 0; point < shares.length; point++) {
            sum = sum.plus(control(cell, point).times(shares[point]));
        }
        return sum;
    }

    public double hoopAt(int cell, double... coordinates) {
        return Vectors.dot(
                radii.shares(basis, cell, coordinates),
                Arrays.copyOfRange(hoops, cell * basis.size(), (cell + 1) * basis.size()));
    }

    /** A stress in the plane that has the widest of the Mohr's circles at a control point, which decides yield. */
    public PlaneTensor widest(int cell, int point) {
        PlaneTensor stress = control(cell, point);
        if (!radii.isRound()) {
            return stress;
        }
        double hoop = hoop(cell, point);
        return new PlaneTensor(
                Math.max(hoop, stress.mean() + stress.radius()), Math.min(hoop, stress.mean() - stress.radius()), 0);
    }
}

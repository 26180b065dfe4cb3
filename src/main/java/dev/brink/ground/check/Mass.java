package dev.brink.ground.check;

import dev.brink.ground.field.Bernstein;
import dev.brink.numeric.Mat3;
import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The integral of one of the functions in which the flow in a cell of round ground is written.
 *
 * @param centre the barycentric coordinates of its centre of mass
 */
public record Mass(double size, double[] centre, Vec3 centroid) {
    /** For each Bernstein polynomial over the radius. It means nothing for a control point on the axis. */
    public static List<Mass> overRadius(Bernstein basis, Vec3[] corners) {
        List<Gauss> rule = Gauss.overRadius(corners);
        List<Mass> masses = new ArrayList<>();
        for (int point = 0; point < basis.size(); point++) {
            double[] moments = new double[3];
            for (Gauss sample : rule) {
                Vectors.addTo(
                        moments, 0, sample.weight() * basis.value(point, sample.coordinates()), sample.coordinates());
            }
            double size = Arrays.stream(moments).sum();
            double[] centre = Vectors.times(1 / size, moments);
            masses.add(new Mass(
                    size, centre, new Mat3(corners[0], corners[1], corners[2]).transposeTimes(Vec3.at(centre, 0))));
        }
        return masses;
    }
}

package dev.brink.structure.system;

import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import java.util.List;

/** The stiffness of a loading's pressures, with all that does not change as the structure moves worked out once. */
final class FollowerStiffness {
    private final List<Pressure> pressures;
    private final List<RimPressure> rim;
    private final int[][] places;
    private final Stiffness symmetric;

    FollowerStiffness(List<Pressure> pressures, Stiffness symmetric) {
        this.pressures = pressures;
        this.symmetric = symmetric;
        rim = RimPressure.of(pressures);
        places = pressures.stream()
                .map(pressure -> symmetric.placesOf(pressure.nodes()))
                .toArray(int[][]::new);
    }

    /** Adds it, times a factor, to the two parts of a tangent. */
    void add(List<Vec3> points, Configuration configuration, double factor, SkewStiffness skew) {
        if (factor != 0) {
            for (int i = 0; i < places.length; i++) {
                Pressure pressure = pressures.get(i);
                symmetric.add(pressure.nodes(), places[i], pressure.stiffness(points, configuration, factor));
            }
            rim.forEach(edge -> edge.addStiffness(points, configuration, factor, skew));
        }
    }
}

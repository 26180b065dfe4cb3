package dev.brink.structure.system;

import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;
import dev.brink.structure.element.Configuration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The loads at a load factor of 1.
 *
 * @param nodal the forces and moments that keep their direction; never changed
 */
public record Loading(double[] nodal, List<Pressure> pressures) {
    public Loading {
        pressures = List.copyOf(pressures);
    }

    /** All of them as a nodal vector, on a structure that has moved. */
    public double[] on(List<Vec3> nodes, Configuration configuration) {
        double[] load = nodal.clone();
        for (Pressure pressure : pressures) {
            Vec3[] corners = pressure.corners(nodes, configuration);
            for (int i = 0; i < corners.length; i++) {
                pressure.force(corners, i).addTo(load, Configuration.FREEDOMS * pressure.nodes()[i]);
            }
        }
        return load;
    }

    public Loading times(double factor) {
        List<Pressure> scaled = pressures.stream()
                .filter(pressure -> factor != 0)
                .map(pressure -> new Pressure(pressure.nodes(), factor * pressure.value()))
                .toList();
        return new Loading(Vectors.times(factor, nodal), scaled);
    }

    public Loading plus(Loading other) {
        return new Loading(
                Vectors.plus(nodal, 1, other.nodal),
                Stream.concat(pressures.stream(), other.pressures.stream()).toList());
    }

    public boolean isZero() {
        return Arrays.stream(nodal).allMatch(value -> value == 0)
                && pressures.stream().allMatch(pressure -> pressure.value() == 0);
    }

    boolean hasMoments() {
        return IntStream.range(0, nodal.length).anyMatch(i -> i % Configuration.FREEDOMS >= 3 && nodal[i] != 0);
    }
}

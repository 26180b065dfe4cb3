package dev.brink.reliability;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.random.MersenneTwister;

/** Random numbers that depend only on their place in the work, so that any thread or machine can make them. */
final class Draws {
    private final MersenneTwister generator;

    Draws(int seed, int series, int block) {
        generator = new MersenneTwister(new int[] {seed, series, block});
    }

    double[] normals(int count) {
        double[] u = new double[count];
        Arrays.setAll(u, i -> generator.nextGaussian());
        return u;
    }

    <T> T oneOf(List<T> items) {
        return items.get(generator.nextInt(items.size()));
    }
}

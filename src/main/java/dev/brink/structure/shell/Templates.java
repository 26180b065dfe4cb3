package dev.brink.structure.shell;

import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * What congruent elements have in common. A regular mesh has few shapes, so sharing saves most of the work of making its
 * elements, and keeps their matrices in the cache. Any thread may ask.
 */
public final class Templates {
    /** Corners that agree to so many bits of the element's size differ by round-off. */
    private static final int BITS = 45;

    /** A flat shell takes more memory than its stiffness. Beyond so many, it is made again whenever stresses are wanted. */
    private static final int KEPT_WHOLE = 4096;

    private final Map<Shape, Template> known = new ConcurrentHashMap<>();

    /** An element in its own axes, before any load. */
    record Template(Bowing bowing, Core core) {}

    private record Shape(List<Vec3> corners, ShellSection section, List<Side> sides) {}

    /** It is made from the rounded corners, so that it does not matter which element asks first. */
    Template of(Vec3[] localCorners, ShellSection section, List<Side> sides) {
        double grain = Math.scalb(1.0, Math.getExponent(localCorners[0].distanceTo(localCorners[2])) - BITS);
        Vec3[] corners = new Vec3[localCorners.length];
        Arrays.setAll(corners, i -> rounded(localCorners[i], grain));
        return known.computeIfAbsent(new Shape(List.of(corners), section, sides), shape -> {
            Supplier<FlatShell> anew = () -> FlatShell.of(corners, section, sides);
            FlatShell first = anew.get();
            Layers layers = section.layers();
            return new Template(
                    new Bowing(corners, section),
                    layers == null
                            ? new ElasticCore(first.stiffness(), known.size() < KEPT_WHOLE ? () -> first : anew)
                            : new PlasticCore(first, layers));
        });
    }

    private static Vec3 rounded(Vec3 point, double grain) {
        // Adding zero takes the sign off a negative one.
        return new Vec3(Math.rint(point.x() / grain), Math.rint(point.y() / grain), Math.rint(point.z() / grain))
                .times(grain)
                .plus(Vec3.ZERO);
    }
}

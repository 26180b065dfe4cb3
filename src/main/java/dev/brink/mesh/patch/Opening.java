package dev.brink.mesh.patch;

import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.OptionalDouble;

/** A hole in a flat polygon. It may reach over the polygon's edge, or over other holes. */
public sealed interface Opening {
    String name();

    /** A circle, with the number of elements round the whole of it. */
    record Round(String name, Vec3 centre, double radius, int divisions) implements Opening {}

    /** A polygon, and the length of the elements along it. */
    record Cornered(String name, List<Vec3> corners, OptionalDouble size) implements Opening {}
}

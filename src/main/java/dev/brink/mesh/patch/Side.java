package dev.brink.mesh.patch;

import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A side of a tile: the line across a strip at one cut, running the way that its parameter rises.
 *
 * @param across the parameter that is constant along it
 * @param start the number of the vertex at which it starts
 */
record Side(Strip strip, double across, int start, int end) {
    Block block() {
        return strip.block;
    }

    Curve curve() {
        return strip.direction.line(block().surface, across).between(strip.from, strip.to);
    }

    /** The parameters (u, v, 0) a fraction of the way along. */
    Vec3 parameters(double fraction) {
        double along = Surface.mix(strip.from, strip.to, fraction);
        return strip.direction == Direction.U ? new Vec3(along, across, 0) : new Vec3(across, along, 0);
    }

    /** The border of its block that it is part of, if any. */
    Optional<Border> border() {
        return Arrays.stream(Border.values())
                .filter(border -> border.direction == strip.direction && border.across == across)
                .findFirst();
    }

    /** Enough points to tell whether it lies on something. */
    Stream<Vec3> samples() {
        return DoubleStream.of(0.11, 0.29, 0.5, 0.67, 0.87).mapToObj(curve()::at);
    }

    boolean isPole() {
        return border().filter(block()::isPole).isPresent();
    }
}

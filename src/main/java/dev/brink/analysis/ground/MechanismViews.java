package dev.brink.analysis.ground;

import dev.brink.ground.bound.Mechanism;
import dev.brink.ground.problem.Idealisation;
import dev.brink.mesh.Mesh;
import dev.brink.model.Units;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.Vec3;
import dev.brink.result.Cached;
import dev.brink.result.Field;
import dev.brink.result.Overlay;
import dev.brink.result.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What can be shown of the mechanism that proves a bound. Its speed has no meaning, so a typical speed is made 1. */
final class MechanismViews {
    private static final String FAMILY = "Mechanism";
    private static final String RELATIVE = ", where the typical speed of what moves is 1.";

    /** Any slower is the optimiser's noise, which a picture would magnify where only a body moves. */
    private static final double STILL = 1e-3;

    private final Mesh mesh;
    private final Mechanism mechanism;
    private final Units units;
    private final double typicalSpeed;

    MechanismViews(Mesh mesh, Mechanism mechanism, Units units) {
        this.mesh = mesh;
        this.mechanism = mechanism;
        this.units = units;
        typicalSpeed = mechanism.velocities().typicalSpeed(mesh);
    }

    List<Field> fields() {
        return List.of(
                new Field(
                        new Quantity("slip", "Slip lines", ""),
                        FAMILY,
                        SlipScale.MEANING,
                        Field.Location.CELL,
                        new Cached<>(() -> SlipScale.of(mechanism.shearing(), density(mechanism.shearing())))),
                new Field(
                        new Quantity("dissipation", "Dissipation", units.label(Dimension.UNIT_WEIGHT)),
                        FAMILY,
                        "The power lost in a unit of volume, with the slip on an element's edges" + RELATIVE
                                + " Soil with no cohesion loses none.",
                        Field.Location.CELL,
                        new Cached<>(() -> density(mechanism.dissipation()))),
                velocity("speed", "Speed", "The size of the velocity", Vec3::norm),
                velocity("vx", "Velocity x", "The velocity to the right", Vec3::x),
                velocity("vy", "Velocity y", "The velocity upwards", Vec3::y));
    }

    Overlay arrows() {
        return new Overlay.Arrows(
                new Quantity("velocity", "Velocity", ""),
                new Cached<>(() -> corners()
                        .flatMapToDouble(v -> DoubleStream.of(v.x(), v.y(), 0))
                        .toArray()));
    }

    /** Velocities may jump between cells, so a node takes the mean of those around it. */
    double[] nodalVelocities() {
        double[] sums = new double[3 * mesh.nodeCount()];
        int[] counts = new int[mesh.nodeCount()];
        for (int i = 0; i < 3 * mesh.cellCount(); i++) {
            int node = mesh.corner(i / 3, i % 3);
            atCorner(i).addTo(sums, 3 * node);
            counts[node]++;
        }
        Arrays.setAll(sums, i -> Math.abs(sums[i]) < STILL * counts[i / 3] ? 0 : sums[i] / counts[i / 3]);
        return sums;
    }

    private double[] density(double[] totals) {
        return IntStream.range(0, totals.length)
                .mapToDouble(cell -> totals[cell] / volume(cell) / typicalSpeed)
                .toArray();
    }

    private Field velocity(String key, String label, String meaning, ToDoubleFunction<Vec3> value) {
        return new Field(
                new Quantity(key, label, ""),
                FAMILY,
                meaning + RELATIVE,
                Field.Location.CORNER,
                new Cached<>(() -> corners().mapToDouble(value).toArray()));
    }

    private Stream<Vec3> corners() {
        return IntStream.range(0, 3 * mesh.cellCount()).mapToObj(this::atCorner);
    }

    private Vec3 atCorner(int index) {
        return mechanism.velocities().atCorner(index / 3, index % 3).times(1 / typicalSpeed);
    }

    private double volume(int cell) {
        Idealisation section =
                mechanism.velocities().radii().isRound() ? Idealisation.AXISYMMETRIC : Idealisation.PLANE_STRAIN;
        return mesh.areaVector(cell).z() * section.breadth(Vec3.mean(mesh.cornerPoints(cell)));
    }
}

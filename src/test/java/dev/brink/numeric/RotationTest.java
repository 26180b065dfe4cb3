package dev.brink.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RotationTest {
    private static final Vec3 AXIS = new Vec3(2, -3, 6).unit();

    @Test
    void quarterTurnAboutZTakesXToY() {
        assertThat(Rotation.of(Vec3.Z.times(Math.PI / 2)).apply(Vec3.X).distanceTo(Vec3.Y))
                .isLessThan(1e-15);
    }

    @Property(seed = "1", tries = 200)
    void matrixGivesBackItsRotation(
            @ForAll @DoubleRange(min = -4, max = 4) double x,
            @ForAll @DoubleRange(min = -4, max = 4) double y,
            @ForAll @DoubleRange(min = -4, max = 4) double z) {
        Rotation r = Rotation.of(new Vec3(x, y, z));
        Mat3 matrix = new Mat3(r.apply(Vec3.X), r.apply(Vec3.Y), r.apply(Vec3.Z)).transpose();
        assertThat(Rotation.of(matrix).then(r.inverse()).vector().norm()).isLessThan(1e-14);
    }

    @Test
    void compositionAppliesTheFirstRotationFirst() {
        Rotation first = Rotation.of(AXIS.times(2));
        Rotation second = Rotation.of(Vec3.X);
        assertThat(first.then(second).apply(Vec3.Y).distanceTo(second.apply(first.apply(Vec3.Y))))
                .isLessThan(1e-15);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-12, 3, Math.PI, 4, 2 * Math.PI, 7, 4 * Math.PI, -9})
    void wholeTurnsAreKept(double angle) {
        Vec3 found = Rotation.of(AXIS.times(angle)).vectorNear(AXIS.times(angle + 0.3));
        assertThat(found.distanceTo(AXIS.times(angle))).isLessThan(1e-13);
    }
}

package dev.brink.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.result.Outline;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CameraTest {
    private final Random random = new Random(7);

    @Test
    void standardViewsShowTheAxesAsDrawingsDo() {
        assertThat(StandardView.FRONT.camera().right().distanceTo(Vec3.X)).isLessThan(1e-12);
        assertThat(StandardView.FRONT.camera().up().distanceTo(Vec3.Z)).isLessThan(1e-12);
        assertThat(StandardView.RIGHT.camera().right().distanceTo(Vec3.Y)).isLessThan(1e-12);
        assertThat(StandardView.TOP.camera().right().distanceTo(Vec3.X)).isLessThan(1e-12);
        assertThat(StandardView.TOP.camera().up().distanceTo(Vec3.Y)).isLessThan(1e-12);
    }

    @Test
    void unprojectingUndoesProjecting() {
        for (int trial = 0; trial < 50; trial++) {
            Projection view = view(anyCamera());
            Vec3 point = anyPoint();
            assertThat(view.unproject(view.project(point)).distanceTo(point)).isLessThan(1e-12);
        }
    }

    @Test
    void zoomingKeepsWhatIsUnderTheCursor() {
        for (int trial = 0; trial < 50; trial++) {
            Camera camera = anyCamera();
            Vec3 point = anyPoint();
            Vec3 before = view(camera).project(point);
            Camera zoomed = camera.zoomed(3, before.x() - 400, before.y() - 300);
            assertThat(apart(view(zoomed).project(point), before)).isLessThan(1e-8);
            assertThat(zoomed.pixel()).isEqualTo(camera.pixel() / 3);
        }
    }

    @Test
    void panningFollowsTheHandAndOrbitingKeepsThePivot() {
        for (int trial = 0; trial < 50; trial++) {
            Camera camera = anyCamera();
            Vec3 point = anyPoint();
            Vec3 before = view(camera).project(point);
            assertThat(apart(view(camera.panned(30, -7)).project(point), before.plus(new Vec3(30, -7, 0))))
                    .isLessThan(1e-8);
            assertThat(apart(view(camera.orbited(1, 2, point)).project(point), before))
                    .isLessThan(1e-8);
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-6, 0", "1, 1e6", "1e6, 0"})
    void fittingFillsThePictureInAnyUnitsAndPlace(double size, double offset) {
        Mesh mesh = Samples.grid(2, 2, (u, v) -> new Vec3(offset + 4 * size * u, offset, size * v));
        Scenery scenery = new SceneryBuilder().build(Samples.outline(mesh), null, Samples.showing());
        Projection fitted = view(Framing.fit(scenery, view(StandardView.FRONT.camera()), 50));
        assertThat(apart(fitted.project(mesh.node(0)), new Vec3(50, 300 + 87.5, 0)))
                .isLessThan(1e-3);
        assertThat(apart(fitted.project(mesh.node(8)), new Vec3(750, 300 - 87.5, 0)))
                .isLessThan(1e-3);
    }

    @Test
    void aStripStaysInViewAsItRollsUpAndTheCameraSeldomMoves() {
        Outline strip = Samples.strip();
        SceneryBuilder builder = new SceneryBuilder();
        Camera camera =
                Framing.fit(builder.build(strip, null, Samples.showing()), view(StandardView.FRONT.camera()), 50);
        int moves = 0;
        for (int step = 1; step <= 100; step++) {
            Scenery scenery = builder.build(strip, Samples.rolled(strip, step / 100.0), Samples.showing());
            Camera next = Framing.keepInView(scenery, view(camera), 50);
            assertThat(next.pixel()).isGreaterThanOrEqualTo(camera.pixel());
            assertThat(scenery.places().map(view(next)::project))
                    .allMatch(p -> p.x() > 0 && p.x() < 800 && p.y() > 0 && p.y() < 600);
            moves += next.equals(camera) ? 0 : 1;
            camera = next;
        }
        assertThat(moves).isBetween(1, 10);
    }

    private static Projection view(Camera camera) {
        return new Projection(camera, 800, 600);
    }

    private static double apart(Vec3 a, Vec3 b) {
        return Math.hypot(a.x() - b.x(), a.y() - b.y());
    }

    private Camera anyCamera() {
        return new Camera(
                anyPoint(), random.nextDouble(-4, 4), random.nextDouble(-1.5, 1.5), random.nextDouble(0.001, 1));
    }

    private Vec3 anyPoint() {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }
}

package dev.brink.ui.viewport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.numeric.Vec3;
import dev.brink.render.Camera;
import dev.brink.render.Samples;
import dev.brink.render.SceneryBuilder;
import dev.brink.render.StandardView;
import dev.brink.result.Outline;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NavigatorTest {
    private final Navigator navigator = new Navigator(() -> {});

    @BeforeEach
    void giveItRoom() {
        navigator.resize(800, 600);
    }

    @Test
    void aChangedParameterLeavesTheCameraButAnotherModelIsFitted() {
        show(arch(10));
        navigator.zoom(2, 100, 100);
        Camera chosen = camera();
        show(arch(12));
        assertThat(camera()).isEqualTo(chosen);
        show(arch(1000));
        assertThat(camera().pixel()).isCloseTo(200 * chosen.pixel(), withinPercentage(1e-6));
    }

    @Test
    void aSectionIsSeenFaceOnAndADragPansIt() {
        show(Samples.section(2));
        Camera panned = camera().panned(50, 50);
        navigator.orbit(50, 50, Vec3.ZERO);
        assertThat(camera()).isEqualTo(panned);
        assertThat(camera().towardsEye().distanceTo(Vec3.Z)).isLessThan(1e-12);
        assertThat(camera().up().distanceTo(Vec3.Y)).isLessThan(1e-12);
    }

    @Test
    void aPlateThatLooksLikeASectionCanStillBeTurnedFromAnotherView() {
        show(Samples.section(2));
        navigator.look(StandardView.ISOMETRIC);
        navigator.orbit(50, 0, Vec3.ZERO);
        assertThat(camera().azimuth())
                .isLessThan(StandardView.ISOMETRIC.camera().azimuth());
    }

    @Test
    void aRefinedMeshLeavesTheCamera() {
        show(Samples.section(2));
        Camera first = camera();
        show(Samples.section(9));
        assertThat(camera()).isEqualTo(first);
    }

    @Test
    void aViewAskedForEarlyIsKept() {
        navigator.look(StandardView.RIGHT);
        show(arch(10));
        assertThat(camera().towardsEye().distanceTo(Vec3.X)).isLessThan(1e-12);
    }

    @Test
    void endlessZoomingNeverLosesTheModel() {
        show(arch(10));
        for (double factor : new double[] {0.01, 100}) {
            IntStream.range(0, 500).forEach(i -> navigator.zoom(factor, 400, 300));
            assertThat(camera().pixel()).isBetween(1e-9, 1.0);
        }
    }

    private void show(Outline outline) {
        navigator.show(new SceneryBuilder().build(outline, null, Samples.showing()));
    }

    private Camera camera() {
        return navigator.view().camera();
    }

    private static Outline arch(double span) {
        return Samples.outline(Samples.grid(4, 4, (u, v) -> new Vec3(u, v, u * (1 - u)).times(span)));
    }
}

package dev.brink.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.render.Appearance.Layer;
import dev.brink.result.Frame;
import dev.brink.result.Glyph;
import dev.brink.result.MirrorPlane;
import dev.brink.result.Motion;
import dev.brink.result.Outline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverlaysTest {
    private static final PlaneTensor NO_STRESS = new PlaneTensor(0, 0, 0);

    private final Outline half = new Outline(
            Samples.section(12).mesh(),
            "m",
            Map.of(),
            List.of(),
            List.of(new MirrorPlane(Vec3.ZERO, Vec3.X)),
            List.of(),
            List.of(),
            Motion.MECHANISM);

    @ParameterizedTest
    @ValueSource(doubles = {1, 37, 1e5})
    void arrowsFollowTheVelocityAndItsMirrorImageEvenlyAtAnyZoom(double zoom) {
        Scenery scenery = still(Samples.sliding(half.mesh(), p -> new Vec3(3, -4, 0), NO_STRESS), Layer.ARROWS);
        Projection view = topView(new Vec3(0, -1.5 / zoom, 0), 0.02 / zoom);
        List<Needles.Stroke> strokes = scenery.needles().strokes(scenery, view);

        // 600 by at least 150 pixels of ground, with arrows 15 to 30 pixels apart.
        assertThat(strokes.size() / 3).isBetween(20 * 5, 41 * 28);
        for (int shaft = 0; shaft < strokes.size(); shaft += 3) {
            Needles.Stroke stroke = strokes.get(shaft);
            double side = Math.signum(Vec3.mean(stroke.from(), stroke.to()).x() - 300);
            assertThat(stroke.to().minus(stroke.from()).unit().distanceTo(new Vec3(0.6 * side, 0.8, 0)))
                    .isLessThan(1e-6);
        }
    }

    @Test
    void pureShearCrossesAtFortyFiveDegreesWithOneArmInTension() {
        Scenery scenery = still(Samples.sliding(half.mesh(), p -> Vec3.ZERO, new PlaneTensor(0, 0, 5)), Layer.CROSSES);
        List<Needles.Stroke> strokes = scenery.needles().strokes(scenery, topView(new Vec3(3, -1.5, 0), 0.005));

        assertThat(strokes).hasSizeGreaterThan(100).allSatisfy(stroke -> {
            Vec3 arm = stroke.to().minus(stroke.from());
            // Tension runs along x = y, and the picture's y points down.
            assertThat(arm.y() / arm.x()).isCloseTo(stroke.tensile() ? -1 : 1, within(1e-9));
        });
    }

    @Test
    void groundAtRestHasNoArrowsAndAViewFromTheSideNoEndOfThem() {
        Scenery resting = still(Samples.sliding(half.mesh(), p -> Vec3.ZERO, NO_STRESS), Layer.ARROWS);
        assertThat(resting.needles().strokes(resting, topView(Vec3.ZERO, 0.02))).isEmpty();
        Scenery moving = still(Samples.sliding(half.mesh(), p -> Vec3.X, NO_STRESS), Layer.ARROWS);
        assertThat(moving.needles().strokes(moving, new Projection(StandardView.FRONT.camera(), 600, 400)))
                .isEmpty();
    }

    @Test
    void markedCellsAreOutlinedOnlyOnRequest() {
        Frame frame = Samples.sliding(half.mesh(), p -> Vec3.X, NO_STRESS);
        assertThat(ends(still(frame), Ink.of(false).marked())).isEmpty();
        assertThat(ends(still(frame, Layer.MARKED), Ink.of(false).marked())
                        .filter(node -> node < half.mesh().nodeCount()))
                .containsOnly(Arrays.stream(half.mesh().cell(0)).boxed().toArray(Integer[]::new));
    }

    @Test
    void normalsPointOutOfTheVaultInEveryMirrorImage() {
        List<Symbol> arrows = new SceneryBuilder()
                .build(Samples.vault(), null, Samples.showing(Layer.NORMALS, Layer.MIRRORS))
                .symbols();
        assertThat(arrows)
                .hasSizeGreaterThan(8)
                .allSatisfy(arrow -> assertThat(arrow.pieces()
                                .get(0)
                                .to()
                                .unit()
                                .dot(arrow.anchor().perpendicularTo(Vec3.Y).unit()))
                        .isCloseTo(1, within(1e-9)));
    }

    @Test
    void aTiesOwnNodeIsDrawnWithLinksToItsFollowers() {
        Mesh strip = Samples.grid(2, 1, (u, v) -> new Vec3(u, v, u));
        List<Vec3> nodes = new ArrayList<>(strip.nodes());
        nodes.add(new Vec3(2, 0.5, 1));
        Outline tied = new Outline(
                new Mesh(nodes, strip.cells(), Map.of()),
                "m",
                Map.of("ties.end", Group.ofNodes(2, 5, 6)),
                List.of(new Glyph(Glyph.Kind.TIE, "ties.end", 6, Vec3.X)),
                List.of(),
                List.of(),
                List.of(),
                Motion.LARGE);
        Scenery scenery = new SceneryBuilder().build(tied, null, Samples.showing(Layer.GLYPHS));
        assertThat(scenery.symbols().get(0).anchor()).isEqualTo(nodes.get(6));
        assertThat(ends(scenery, Ink.of(false).tie())).containsOnly(2, 5, 6);
    }

    @Test
    void thePhaseSwingsTheShapeAboutTheOriginal() {
        Outline vault = Samples.vault();
        Frame frame = Samples.dimpled(vault, 10);
        Appearance back = new Appearance("", OptionalDouble.empty(), Set.of(), "", false, -0.5);
        assertThat(new SceneryBuilder().build(vault, frame, back).surface().points()[2])
                .isEqualTo(105);
    }

    private Scenery still(Frame frame, Layer... layers) {
        Set<Layer> shown = EnumSet.of(Layer.MIRRORS, layers);
        return new SceneryBuilder().build(half, frame, new Appearance("", OptionalDouble.of(0), shown, "", false));
    }

    private static IntStream ends(Scenery scenery, int colour) {
        return scenery.lines().stream()
                .filter(lines -> lines.argb() == colour)
                .flatMapToInt(lines -> Arrays.stream(lines.ends()));
    }

    private static Projection topView(Vec3 target, double pixel) {
        return new Projection(new Camera(target, -Math.PI / 2, Math.PI / 2, pixel), 600, 400);
    }
}

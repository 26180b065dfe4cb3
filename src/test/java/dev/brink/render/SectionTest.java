package dev.brink.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What limit analyses bring: graded triangles that change from frame to frame, singular fields and mechanisms. */
class SectionTest {
    private final SceneryBuilder builder = new SceneryBuilder();
    private final Outline coarse = Samples.mechanism(Samples.section(4));
    private final Mesh fine = Samples.section(100).mesh();

    @Test
    void aMechanismLooksTheSameHoweverItIsNormalised() {
        double[] unit = draw(Samples.frame(fine, p -> block(p, 1))).surface().points();
        for (double speed : new double[] {1e-9, 37, 1e9}) {
            assertThat(draw(Samples.frame(fine, p -> block(p, speed))).surface().points())
                    .containsExactly(unit, within(1e-9));
        }
    }

    @Test
    void aBlockMovesByAShareOfItsOwnSizeAndTheFactorIsRelativeToThat() {
        Frame frame = Samples.frame(fine, p -> block(p, 5));
        assertThat(draw(frame).scale()).isEqualTo(1);
        assertThat(draw(frame).surface().points()[1]).isCloseTo(-0.04, withinPercentage(3));
        Scenery doubled = builder.build(coarse, frame, new Appearance("", OptionalDouble.of(2), Set.of(), "", false));
        assertThat(doubled.surface().points()[1]).isCloseTo(-0.08, withinPercentage(3));
        assertThat(draw(Samples.frame(fine, p -> Vec3.ZERO)).scale()).isZero();
    }

    @Test
    void aLoadRidesOnAMeshThatIsNotTheOutlines() {
        Scenery scenery = draw(Samples.frame(fine, p -> block(p, 1)));
        assertThat(scenery.section()).isTrue();
        assertThat(scenery.symbols().get(0).anchor())
                .isEqualTo(Vec3.at(scenery.surface().points(), 0));
    }

    @Test
    void aSingularityIsCutFromTheColourBarButNotFromTheExtremes() {
        for (int sign : new int[] {1, -1}) {
            Contours contours = contours(p -> sign / (p.norm() + 1e-4));
            assertThat(Math.max(contours.max(), -contours.min())).isCloseTo(1e4, within(1e-6));
            // A quarter circle holds half a percent of the 6 by 3 section.
            double radius = Math.sqrt(4 * 0.005 * 18 / Math.PI);
            assertThat(contours.valueAt(sign > 0 ? 1 : 0)).isCloseTo(sign / radius, withinPercentage(3));
            assertThat(contours.label(sign > 0 ? 1 : 0)).startsWith(sign > 0 ? "≥ " : "≤ ");
            assertThat(contours.label(sign > 0 ? 0 : 1)).matches("-?[0-9.]+");
            assertThat(contours.fractionOf(sign * 1e4)).isEqualTo(sign > 0 ? 1 : 0);
        }
    }

    @Test
    void aSmoothFieldAndASpeckAmidNoiseKeepTheirWholeRange() {
        assertThat(contours(Vec3::x).label(1)).isEqualTo("6");
        assertThat(contours(p -> p.norm() < 0.01 ? 1 : 1e-8 * p.x()).label(1)).isEqualTo("1");
    }

    @Test
    void crowdedEdgesDoNotBuryTheContours() {
        Frame frame = Samples.frame(fine, p -> Vec3.ZERO, Samples.field("f", fine, p -> -p.x()));
        Scenery edged = builder.build(coarse, frame, Samples.showing(Appearance.Layer.EDGES));
        Camera camera = Framing.fit(edged, new Projection(StandardView.TOP.camera(), 600, 300), 0);
        Projection view = new Projection(camera, 600, 300);
        Picture with = new Rasteriser().draw(edged, view, 1, 2);
        Picture without = new Rasteriser().draw(builder.build(coarse, frame, Samples.showing()), view, 1, 2);
        assertThat(greenNearOrigin(with) / greenNearOrigin(without)).isBetween(0.8, 0.99);
    }

    private static double greenNearOrigin(Picture picture) {
        return IntStream.range(0, 100)
                .map(i -> (picture.at(3 + i % 10, 3 + i / 10) >> 8) & 255)
                .sum();
    }

    private Contours contours(ToDoubleFunction<Vec3> value) {
        return draw(Samples.frame(fine, p -> Vec3.ZERO, Samples.field("f", fine, value)))
                .contours();
    }

    private Scenery draw(Frame frame) {
        return builder.build(coarse, frame, Samples.showing(Appearance.Layer.GLYPHS));
    }

    /** The unit square at the origin sinks. */
    private static Vec3 block(Vec3 p, double speed) {
        return Vec3.Y.times(p.x() < 1 && p.y() > -1 ? -speed : 0);
    }
}

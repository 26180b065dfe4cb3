package dev.brink.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import dev.brink.render.Appearance.Layer;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.Glyph;
import dev.brink.result.MirrorPlane;
import dev.brink.result.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SceneryBuilderTest {
    private final SceneryBuilder builder = new SceneryBuilder();
    private final Outline vault = Samples.vault();

    @Test
    void largeDisplacementsAreTrueAndSmallOnesMagnifiedByARoundFactor() {
        Mesh mesh = Samples.grid(2, 2, (u, v) -> new Vec3(30 * u, 40 * v, 0));
        Frame frame = Samples.frame(mesh, p -> Vec3.Z.times(0.002));
        assertThat(builder.build(Samples.outline(mesh), frame, Samples.showing())
                        .scale())
                .isEqualTo(1);

        Outline linear = Samples.outline(mesh, List.of(), List.of(), false);
        Scenery magnified = builder.build(linear, frame, Samples.showing());
        assertThat(magnified.scale()).isEqualTo(2000);
        assertThat(magnified.surface().points()[2]).isEqualTo(4);
        assertThat(builder.build(linear, Samples.frame(mesh, p -> Vec3.ZERO), Samples.showing())
                        .scale())
                .isEqualTo(1);
    }

    @Test
    void twoPlanesCompleteAQuarterAndRepeatItsSupportsButNotItsCentralLoad() {
        Frame frame = Samples.dimpled(vault, 10);
        Scenery quarter = builder.build(vault, frame, Samples.showing(Layer.GLYPHS));
        Scenery whole = builder.build(vault, frame, Samples.showing(Layer.GLYPHS, Layer.MIRRORS));
        assertThat(whole.surface().triangles()).hasSize(4 * quarter.surface().triangles().length);
        Vec3 centre = Box.around(whole.places().toList()).centre();
        assertThat(Math.hypot(centre.x(), centre.y())).isZero();
        assertThat(whole.symbols())
                .filteredOn(s -> s.owner().equals("loads.crown"))
                .hasSize(1);
        assertThat(whole.symbols())
                .anyMatch(s -> s.anchor().x() < 0 && s.anchor().y() < 0);
    }

    @Test
    void aPlaneGivenTwiceMirrorsOnce() {
        MirrorPlane plane = new MirrorPlane(Vec3.ZERO, Vec3.X);
        assertThat(Mirrors.of(List.of(plane, new MirrorPlane(Vec3.ZERO, Vec3.X.times(-1))))
                        .copies())
                .isEqualTo(2);
    }

    @Test
    void theImageOfAMomentTurnsTheOtherWay() {
        Mesh mesh = Samples.grid(1, 1, (u, v) -> new Vec3(u, v, 0));
        Outline beam = Samples.outline(
                mesh,
                List.of(new Glyph(Glyph.Kind.MOMENT, "loads.end", 1, Vec3.Y)),
                List.of(new MirrorPlane(Vec3.ZERO, Vec3.X)),
                true);
        assertThat(builder.build(beam, null, Samples.showing(Layer.GLYPHS, Layer.MIRRORS))
                        .symbols())
                .extracting(s -> Math.signum(s.pieces().get(0).to().y()))
                .containsExactly(1.0, -1.0);
    }

    @Test
    void thinningKeepsTheEndsOfALineAndEveryDirectionAtAChosenNode() {
        Map<Integer, Long> held = Symbols.thinned(vault).stream()
                .filter(glyph -> glyph.owner().equals("supports.hinge"))
                .collect(Collectors.groupingBy(Glyph::node, Collectors.counting()));
        assertThat(held).containsKeys(12, 168).hasSizeLessThan(13);
        assertThat(held.values()).containsOnly(3L);
    }

    @Test
    void groundIsASectionButAFlatPlateIsNot() {
        assertThat(builder.build(Samples.section(3), null, Samples.showing()).section())
                .isTrue();
        assertThat(builder.build(Samples.strip(), null, Samples.showing()).section())
                .isFalse();
    }

    @Test
    void bordersAreFreeEdgesAndFolds() {
        Mesh angle = Samples.grid(4, 1, (u, v) -> new Vec3(Math.min(u, 0.5), v, Math.max(0, u - 0.5)));
        Edges edges = Edges.of(angle, IntStream.range(0, 4));
        assertThat(edges.border()).hasSize(2 * 11);
        assertThat(edges.inner()).containsExactlyInAnyOrder(1, 6, 3, 8);
    }

    @Test
    void onlyTheChosenFieldIsComputedAndOnlyOnce() {
        List<String> computed = new ArrayList<>();
        Field[] fields = Stream.of("a", "b")
                .map(key -> Samples.field(key, Field.Location.CELL, () -> {
                    computed.add(key);
                    return new double[vault.mesh().cellCount()];
                }))
                .toArray(Field[]::new);
        Frame frame = Samples.frame(vault.mesh(), p -> Vec3.ZERO, fields);
        builder.build(vault, frame, new Appearance("b", OptionalDouble.empty(), Set.of(), "", false));
        builder.build(vault, frame, new Appearance("b", OptionalDouble.of(3), Set.of(), "", true));
        assertThat(computed).containsExactly("b");
    }

    @Test
    void aSelectionIsTracedButLeavesContoursTheirColours() {
        Frame frame = Samples.dimpled(vault, 10);
        Scenery selected = builder.build(
                vault, frame, new Appearance("", OptionalDouble.empty(), Set.of(), "geometry.face", false));
        assertThat(selected.highlight().ends()).hasSize(2 * 48);
        assertThat(selected.surface().tones())
                .isEqualTo(
                        builder.build(vault, frame, Samples.showing()).surface().tones());
    }
}

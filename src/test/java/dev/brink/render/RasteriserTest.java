package dev.brink.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.render.Appearance.Layer;
import dev.brink.result.Field;
import dev.brink.result.Outline;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RasteriserTest {
    private static final Mesh SHEET = Samples.grid(7, 5, (u, v) -> new Vec3(120 * u, 60 * v, 0));

    /** One unit to a pixel, with the sheet from (20, 20) to (140, 80). */
    private static final Projection ABOVE =
            new Projection(new Camera(new Vec3(60, 30, 0), -Math.PI / 2, Math.PI / 2, 1), 160, 100);

    @Test
    void aSheetCoversExactlyItsPixels() {
        Picture picture = draw(scenery(), ABOVE);
        for (int y = 0; y < 100; y++) {
            for (int x = 0; x < 160; x++) {
                if (x > 20 && x < 139 && y > 20 && y < 79) {
                    assertThat(picture.at(x, y)).isEqualTo(Ink.of(false).surface());
                } else if (x < 19 || x > 140 || y < 19 || y > 80) {
                    assertThat(picture.at(x, y)).isZero();
                }
            }
        }
    }

    @Test
    void eachPixelHasTheLegendsColourForItsValue() {
        Scenery scenery = scenery(Samples.field("x", SHEET, Vec3::x));
        Picture picture = draw(scenery, ABOVE);
        for (int x = 1; x < 119; x++) {
            assertThat(picture.at(20 + x, 47)).isEqualTo(scenery.contours().colour(x / 10));
        }
    }

    @Test
    void aCellWithAMissingValueIsPlain() {
        Picture picture = draw(scenery(Samples.field("x", SHEET, p -> p.norm() == 0 ? Double.NaN : p.x())), ABOVE);
        assertThat(picture.at(34, 71)).isEqualTo(Ink.of(false).surface());
        assertThat(picture.at(40, 71)).isNotEqualTo(Ink.of(false).surface());
    }

    @ParameterizedTest
    @EnumSource(names = {"TOP", "BOTTOM"})
    void theNearerSurfaceHidesTheFartherAndIsTheOneProbed(StandardView side) {
        Mesh folded =
                Samples.grid(3, 1, (u, v) -> new Vec3(u > 0.1 && u < 0.9 ? 50 : -50, 60 * v - 30, u < 0.5 ? 0 : 10));
        Field cells = Samples.field("cell", Field.Location.CELL, () -> new double[] {0, 1, 2});
        Scenery scenery = new SceneryBuilder()
                .build(Samples.outline(folded), Samples.frame(folded, p -> Vec3.ZERO, cells), Samples.showing());
        Projection view = new Projection(side.camera(), 160, 100);
        boolean top = side == StandardView.TOP;
        assertThat(Picker.probe(scenery, view, 80, 50).orElseThrow().value()).hasValue(top ? 2 : 0);
        assertThat(Oklab.of(draw(scenery, view).at(80, 50)).x() > 0.6)
                .as("the light end of the map")
                .isEqualTo(top);
    }

    @Test
    void thePickerFindsASurfaceWhereverOneIsDrawn() {
        Outline vault = Samples.vault();
        Scenery scenery = new SceneryBuilder().build(vault, Samples.dimpled(vault, 30), Samples.showing(Layer.MIRRORS));
        Random random = new Random(5);
        for (int trial = 0; trial < 10; trial++) {
            Camera turned = new Camera(Vec3.ZERO, random.nextDouble(7), random.nextDouble(-1.5, 1.5), 1);
            Projection view = new Projection(Framing.fit(scenery, new Projection(turned, 200, 150), -40), 200, 150);
            Picture picture = draw(scenery, view);
            for (int i = 0; i < 100; i++) {
                int x = random.nextInt(200);
                int y = random.nextInt(150);
                int alpha = picture.at(x, y) >>> 24;
                // Only a surface is opaque; the fringe of a border is not.
                assertThat(Picker.probe(scenery, view, x + 0.5, y + 0.5).isPresent())
                        .isEqualTo(alpha == 255);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-6, 1e-8})
    void theSmallestElementOfAGradedMeshCanBeSeenAndProbed(double pixel) {
        Outline section = Samples.section(60);
        Scenery scenery = new SceneryBuilder().build(section, null, Samples.showing(Layer.EDGES));
        Projection view = new Projection(new Camera(Vec3.ZERO, -Math.PI / 2, Math.PI / 2, pixel), 100, 100);
        Picture picture = draw(scenery, view);
        assertThat(picture.at(53, 55)).isEqualTo(Ink.of(false).surface());
        assertThat(picture.at(45, 55)).isZero();
        assertThat(Picker.probe(scenery, view, 52, 53).orElseThrow().node()).isZero();
    }

    @Test
    void aThumbnailIsSmoothAndTransparentRoundTheModel() {
        Outline vault = Samples.vault();
        Picture picture = Thumbnail.of(vault, Samples.dimpled(vault, 10), 200, 120);
        assertThat(picture.argb()).hasSize(200 * 120);
        assertThat(picture.at(0, 0)).isZero();
        assertThat(picture.at(100, 60) >>> 24).isEqualTo(255);
        assertThat(Arrays.stream(picture.argb())
                        .map(argb -> argb >>> 24)
                        .distinct()
                        .count())
                .isGreaterThan(20);
    }

    @Test
    void anEmptyMeshGivesAnEmptyPicture() {
        Outline nothing = Samples.outline(new Mesh(List.of(), List.of(), Map.of()));
        assertThat(Thumbnail.of(nothing, null, 8, 8).argb()).containsOnly(0);
    }

    private static Scenery scenery(Field... fields) {
        return new SceneryBuilder()
                .build(Samples.outline(SHEET), Samples.frame(SHEET, p -> Vec3.ZERO, fields), Samples.showing());
    }

    private static Picture draw(Scenery scenery, Projection view) {
        return new Rasteriser().draw(scenery, view, 1, 1);
    }
}

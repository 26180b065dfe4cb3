package dev.brink.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.render.Appearance.Layer;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import org.junit.jupiter.api.Test;

class PickerTest {
    private final Outline vault = Samples.vault();
    private final Scenery scenery =
            new SceneryBuilder().build(vault, null, Samples.showing(Layer.GLYPHS, Layer.MIRRORS));

    @Test
    void aSymbolIsPickedUnlessTheSurfaceHidesIt() {
        Projection above = fitted(scenery, StandardView.ISOMETRIC);
        Vec3 crown = above.project(vault.mesh().node(0));
        assertThat(Picker.part(scenery, above, crown.x(), crown.y() - 20)).isEqualTo("loads.crown");
        assertThat(Picker.part(scenery, above, crown.x(), crown.y() + 20)).isEqualTo("geometry.face");
        assertThat(Picker.part(scenery, above, 3, 3)).isEmpty();

        Projection below =
                new Projection(above.camera().orbited(0, -1.5, vault.mesh().node(0)), 800, 600);
        assertThat(Picker.part(scenery, below, crown.x(), crown.y() - 19)).isEqualTo("geometry.face");
    }

    @Test
    void aMirrorImageNamesTheNodeThatWasModelled() {
        Projection view = fitted(scenery, StandardView.TOP);
        Vec3 node = vault.mesh().node(30);
        Vec3 seen = view.project(new Vec3(-node.x(), node.y(), node.z()));
        Probe probe = Picker.probe(scenery, view, seen.x() + 2, seen.y() + 1).orElseThrow();
        assertThat(probe.node()).isEqualTo(30);
        assertThat(probe.image()).isTrue();
    }

    @Test
    void aFieldThatJumpsIsReadOnTheCursorsSide() {
        Mesh mesh = Samples.grid(2, 1, (u, v) -> new Vec3(2 * u, v, 0));
        Field jumping = Samples.field("f", Field.Location.CORNER, () -> new double[] {0, 1, 2, 3, 4, 5, 6, 7});
        Scenery pair = new SceneryBuilder()
                .build(Samples.outline(mesh), Samples.frame(mesh, p -> Vec3.ZERO, jumping), Samples.showing());
        Projection view = fitted(pair, StandardView.TOP);
        Vec3 shared = view.project(mesh.node(1));
        assertThat(Picker.probe(pair, view, shared.x() - 5, shared.y() - 5)
                        .orElseThrow()
                        .value())
                .hasValue(1);
        assertThat(Picker.probe(pair, view, shared.x() + 5, shared.y() - 5)
                        .orElseThrow()
                        .value())
                .hasValue(4);
    }

    @Test
    void partsAreFoundOnARefinedMesh() {
        Frame refined = Samples.frame(Samples.section(9).mesh(), p -> Vec3.ZERO);
        Scenery section = new SceneryBuilder().build(Samples.section(2), refined, Samples.showing(Layer.GLYPHS));
        Projection view = fitted(section, StandardView.TOP);
        Vec3 corner = view.project(Vec3.ZERO);
        assertThat(Picker.part(section, view, 600, 400)).isEqualTo("geometry.face");
        assertThat(Picker.part(section, view, corner.x(), corner.y() - 20)).isEqualTo("loads.footing");
    }

    private static Projection fitted(Scenery scenery, StandardView side) {
        return new Projection(Framing.fit(scenery, new Projection(side.camera(), 800, 600), 60), 800, 600);
    }
}

package dev.brink.analysis.geometry;

import static dev.brink.analysis.geometry.Meshes.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.mesh.Mesh;
import dev.brink.model.Validator;
import dev.brink.numeric.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtrusionTest {
    private static final String CHANNEL =
            "c: type: extrusion, profile: [[1,2,0], [0,2,0], [0,0,0], [1,0,0]], length: 5, walls: [top, web, bottom]";
    private static final String BOX =
            "c: type: extrusion, profile: [[0,0,0], [0,2,0], [0,2,1], [0,0,1], [0,0,0]], axis: x, length: 5";

    @Test
    void aChannelHasItsWallsEndsAndLongEdges() {
        Mesh mesh = mesh(CHANNEL + divisions(8, 10));
        assertThat(mesh.cellCount()).isEqualTo((4 + 8 + 4) * 10);
        assertThat(mesh.groups().get("c.web").cells()).hasSize(80);
        assertThat(length(mesh, "c.start")).isCloseTo(4, within(1e-12));
        assertThat(length(mesh, "c.web.end")).isCloseTo(2, within(1e-12));
        assertThat(length(mesh, "c.edge4")).isCloseTo(5, within(1e-12));
        assertThat(length(mesh, "c.boundary")).isCloseTo(18, within(1e-12));
        assertThat(lengthSharedBy(1, mesh)).isCloseTo(18, within(1e-12));
        assertThat(point(mesh, "c.edge1.start")).isEqualTo(new Vec3(1, 2, 0));
        assertThat(point(mesh, "c.edge2.end")).isEqualTo(new Vec3(0, 2, 5));
        assertThat(point(mesh, "c.edge4.end")).isEqualTo(new Vec3(1, 0, 5));
    }

    @Test
    void aBoxClosesAndFacesOutward() {
        Mesh mesh = mesh(BOX);
        assertThat(eulerCharacteristic(mesh)).isZero();
        assertThat(length(mesh, "c.boundary")).isCloseTo(12, within(1e-12));
        assertThat(length(mesh, "c.wall2.start")).isCloseTo(1, within(1e-12));
        // The open end at x = 5 holds back a third of the volume.
        assertThat(volume(mesh)).isCloseTo(10 * 2 / 3.0, within(1e-12));
    }

    @Test
    void threeExtrusionsMakeAnISection() {
        String rest = "], length: 5" + divisions(3, 4);
        Mesh mesh = mesh(
                "top: type: extrusion, profile: [[-1,2,0], [1,2,0]" + rest,
                "web: type: extrusion, profile: [[0,0,0], [0,2,0]" + rest,
                "bottom: type: extrusion, profile: [[-1,0,0], [1,0,0]" + rest);
        assertThat(lengthSharedBy(3, mesh)).isCloseTo(10, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [[0,0,0]]                                   | profile | at least two
            [[0,0,0], [0,0,1]]                          | profile | points 1 and 2
            [[0,0,0], [1,0,0]], walls: [a, b]           | walls   | 1 in all
            [[0,0,0], [1,0,0], [1,1,0]], walls: [a, a]  | walls   | 'a' is taken
            [[0,0,0], [1,0,0]], walls: [start]          | walls   | 'start' is taken
            [[0,0,0], [1,0,0]], mesh: {grading: [2, 1]} | mesh.grading | along its length
            """)
    void badProfilesAreExplained(String profile, String key, String reason) {
        assertThat(Validator.check(model("c: type: extrusion, length: 1, profile: " + profile)))
                .singleElement()
                .asString()
                .contains("geometry.c." + key, reason);
    }
}

package dev.brink.analysis.geometry;

import static dev.brink.analysis.geometry.Meshes.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.brink.mesh.Mesh;
import dev.brink.model.Validator;
import dev.brink.numeric.Vec3;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlitTest {
    private static final String RING = "a: type: cone, base_radius: 3, top_radius: 1, length: 0" + divisions(8, 2);

    @Test
    void aSlitRingHasTwoLipsWithTheirOwnCorners() {
        Mesh mesh = mesh(RING, "/slits: a.u0");
        assertThat(mesh.nodeCount()).isEqualTo(9 * 3);
        assertThat(mesh.groups().get("a.u0").nodes())
                .doesNotContain(mesh.groups().get("a.u1").nodes())
                .contains(mesh.groups().get("a.u0v0").nodes())
                .contains(mesh.groups().get("a.u0v1").nodes());
        assertThat(mesh.groups().get("a.u1").nodes())
                .contains(mesh.groups().get("a.u1v0").nodes())
                .contains(mesh.groups().get("a.u1v1").nodes());
        assertThat(length(mesh, "a.boundary")).isCloseTo(lengthSharedBy(1, mesh), within(1e-12));
        int lip = mesh.groups().get("a.u0v0").nodes()[0];
        assertThat(IntStream.range(0, mesh.cellCount())
                        .filter(cell -> IntStream.of(mesh.cell(cell)).anyMatch(n -> n == lip)))
                .singleElement()
                .satisfies(cell ->
                        assertThat(Vec3.mean(mesh.cornerPoints(cell)).y()).isPositive());
    }

    @Test
    void theTipOfACrackStaysJoined() {
        Mesh mesh = mesh(
                polygon("a", "[0,0,0], [1,0,0], [2,0,0], [2,1,0], [0,1,0]") + divisions(4, 2),
                polygon("b", "[0,-1,0], [2,-1,0], [2,0,0], [0,0,0]") + divisions(4, 2),
                "/slits: a.edge1");
        assertThat(mesh.nodeCount()).isEqualTo(25 + 2);
        assertThat(lengthSharedBy(1, mesh)).isCloseTo(8 + 2, within(1e-12));
    }

    @Test
    void whatIsAmbiguousOrNoEdgeIsRefused() {
        assertThatThrownBy(() -> mesh(RING, "p: [2, 0, 0]", "/slits: a.u0")).hasMessageContaining("either side");
        assertThat(Validator.check(model(RING, "/slits: a")))
                .singleElement()
                .asString()
                .contains("an edge");
    }
}

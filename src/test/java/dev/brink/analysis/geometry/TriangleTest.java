package dev.brink.analysis.geometry;

import static dev.brink.analysis.geometry.Meshes.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TriangleTest {
    private static final String PLATE = polygon("a", "[-2,-1,0], [2,-1,0], [2,1,0], [-2,1,0]");

    private static String triangles(int n, int m) {
        return ", mesh: {divisions: [" + n + ", " + m + "], element: triangle}";
    }

    private static Set<List<Long>> centres(Mesh mesh, int signOfX, int signOfY) {
        return IntStream.range(0, mesh.cellCount())
                .mapToObj(cell -> Vec3.mean(mesh.cornerPoints(cell)))
                .map(p -> List.of(Math.round(1e6 * signOfX * p.x()), Math.round(1e6 * signOfY * p.y())))
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "6, 4", "10, 6"})
    void anEvenGridIsItsOwnMirrorImage(int n, int m) {
        Mesh mesh = mesh(PLATE + triangles(n, m));
        assertThat(centres(mesh, 1, 1))
                .hasSize(2 * n * m)
                .isEqualTo(centres(mesh, -1, 1))
                .isEqualTo(centres(mesh, 1, -1));
    }

    @Test
    void trianglesConformWithQuadrilaterals() {
        Mesh mesh =
                mesh(PLATE + triangles(4, 2), polygon("b", "[2,-1,0], [3,-1,0], [3,1,0], [2,1,0]") + divisions(1, 5));
        assertThat(mesh.groups().get("a").cells()).hasSize(40);
        assertThat(mesh.groups().get("b").cells()).hasSize(5);
        assertThat(lengthSharedBy(1, mesh)).isCloseTo(14, within(1e-12));
    }

    @Test
    void aSkewGridTakesItsShortDiagonals() {
        Mesh mesh = mesh(polygon("a", "[0,0,0], [2,0,0], [3,sqrt(3),0], [1,sqrt(3),0]") + triangles(4, 4));
        assertThat(angles(mesh).getMax()).isCloseTo(60, within(1e-9));
    }

    @Test
    void aSphereOfTrianglesIsClosedAndFacesOutward() {
        Mesh mesh = mesh("a: type: sphere, radius: 1, from_latitude: -90" + triangles(64, 32));
        assertThat(eulerCharacteristic(mesh)).isEqualTo(2);
        assertThat(volume(mesh)).isCloseTo(4 * Math.PI / 3, within(0.03));
    }
}

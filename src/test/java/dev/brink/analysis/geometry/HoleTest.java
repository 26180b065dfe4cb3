package dev.brink.analysis.geometry;

import static dev.brink.analysis.geometry.Meshes.*;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HoleTest {
    private static final String PLATE = polygon("a", "[0,0,0], [6,0,0], [6,4,0], [0,4,0]");

    private static String round(String name, Vec3 centre, double radius) {
        return name + ": {type: circle, patch: a, centre: " + text(centre) + ", radius: " + radius + ", divisions: 32}";
    }

    private static String holes(String... holes) {
        return "/cutouts: {" + String.join(", ", holes) + "}";
    }

    private static String of(String element) {
        return ", mesh: {element: " + element + "}";
    }

    @ParameterizedTest
    @ValueSource(strings = {"quad", "triangle"})
    void randomHolesInATiltedPlateAreCutOutWithWellShapedCells(String element) {
        Random random = new Random(11);
        for (int trial = 0; trial < 8; trial++) {
            Pose pose = Pose.random(random);
            List<String> holes = new ArrayList<>();
            double[] radii = new double[1 + random.nextInt(6)];
            for (int k = 0; k < radii.length; k++) {
                radii[k] = pose.scale() * random.nextDouble(0.03, 0.7);
                Vec3 centre = pose.at(
                        1 + 2 * (k % 3) + random.nextDouble(-0.15, 0.15),
                        (k < 3 ? 1 : 3) + random.nextDouble(-0.15, 0.15),
                        0);
                holes.add(round("h" + k, centre, radii[k]));
            }
            Mesh mesh = mesh(
                    polygon("a", List.of(pose.at(0, 0, 0), pose.at(6, 0, 0), pose.at(6, 4, 0), pose.at(0, 4, 0)))
                            + of(element),
                    holes(holes.toArray(String[]::new)));
            double area = 24 * pose.scale() * pose.scale();
            for (int k = 0; k < radii.length; k++) {
                int sides = edgeLengths(mesh, "h" + k).length;
                assertThat(sides).isGreaterThanOrEqualTo(32);
                assertThat(length(mesh, "h" + k) / (2 * PI * radii[k])).isBetween(0.998, 1.0);
                area -= PI * radii[k] * radii[k];
            }
            assertThat(mesh.area() / area).isBetween(1.0, 1.004);
            assertThat(eulerCharacteristic(mesh)).isEqualTo(1 - radii.length);
            assertThat(length(mesh, "a.boundary") / lengthSharedBy(1, mesh)).isCloseTo(1, within(1e-12));
            assertThat(mesh.firstCorner(mesh.cellCount()))
                    .isEqualTo(mesh.cellCount() * (element.equals("quad") ? 4 : 3));
            assertThat(angles(mesh).getMin()).isGreaterThan(20);
            assertThat(angles(mesh).getMax()).isLessThan(160);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"quad", "triangle"})
    void holesMayNotchAnEdgeAndOverlap(String element) {
        Mesh mesh = mesh(
                PLATE + of(element),
                holes(
                        "flush: {type: polygon, patch: a, corners: [[1,0,0], [2,0,0], [2,1,0], [1,1,0]]}",
                        "over: {type: polygon, patch: a, corners: [[5,3,0], [5,5,0], [7,5,0], [7,3,0]]}",
                        "left: {type: polygon, patch: a, corners: [[1,2,0], [3,2,0], [3,3,0], [1,3,0]]}",
                        "right: {type: polygon, patch: a, corners: [[2,2,0], [4,2,0], [4,3,0], [2,3,0]]}"));
        assertThat(mesh.area()).isCloseTo(24 - 1 - 1 - 3, within(1e-9));
        assertThat(length(mesh, "a.edge1")).isCloseTo(5, within(1e-9));
        assertThat(length(mesh, "flush")).isCloseTo(3, within(1e-9));
        assertThat(length(mesh, "a.boundary")).isCloseTo(22 + 8, within(1e-9));
        assertThat(mesh.groups().get("a.corner3").nodes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"quad", "triangle"})
    void aPlateWithAHoleJoinsATubeARibAndANeighbour(String element) {
        MeshedGeometry geometry = geometry(
                PLATE + of(element),
                holes(round("h", new Vec3(1.5, 2, 0), 0.7)),
                "tube: type: cylinder, origin: [1.5, 2, -1], radius: 0.7, length: 2" + divisions(12, 4),
                polygon("rib", "[3,1,0], [5,4,0], [5,4,1], [3,1,1]") + divisions(7, 2),
                polygon("next", "[6,1,0], [8,1,0], [8,5,0], [6,5,0]") + divisions(3, 3),
                "p: [5, 1, 0]");
        Mesh mesh = geometry.mesh();
        assertThat(lengthSharedBy(3, mesh)).isCloseTo(length(mesh, "h") + Math.sqrt(13), within(1e-9));
        assertThat(lengthSharedBy(1, mesh))
                .isCloseTo(20 + 12 - 6 + Math.sqrt(13) + 2 + length(mesh, "tube.boundary"), within(1e-9));
        assertThat(point(mesh, "p").distanceTo(new Vec3(5, 1, 0))).isLessThan(1e-12);
        assertThat(geometry.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"quad", "triangle"})
    void randomStarsAreFilledExactly(String element) {
        Random random = new Random(12);
        for (int trial = 0; trial < 15; trial++) {
            int n = random.nextInt(5, 12);
            List<Vec3> corners = IntStream.range(0, n)
                    .mapToObj(k -> new Vec3(Math.cos(2 * PI * k / n), Math.sin(2 * PI * k / n), 0)
                            .times(random.nextDouble(0.4, 1)))
                    .toList();
            Mesh mesh = mesh(polygon("a", corners) + of(element));
            double area = 0;
            for (int k = 0; k < n; k++) {
                Vec3 next = corners.get((k + 1) % n);
                area += corners.get(k).cross(next).z() / 2;
                assertThat(length(mesh, "a.edge" + (k + 1))).isCloseTo(next.distanceTo(corners.get(k)), within(1e-9));
            }
            assertThat(mesh.area()).isCloseTo(area, within(1e-9));
            assertThat(eulerCharacteristic(mesh)).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            circle, centre: [9,9,0], radius: 1                       | has no rim
            circle, centre: [3,2,0], radius: 10                      | has no rim
            circle, centre: [3,2,1], radius: 1                       | from the plane of 'a'
            circle, centre: [3,2,0], radius: 1e-6                    | too small
            polygon, corners: [[1,1,0], [2,2,0], [2,1,0], [1,2,0]]  | edges cross
            """)
    void aBadHoleIsNamed(String hole, String reason) {
        assertThatThrownBy(() -> mesh(PLATE, holes("h: {patch: a, type: " + hole + "}")))
                .hasMessageContainingAll("cutouts.h", reason);
    }

    @Test
    void aLigamentFarThinnerThanItsElementsIsWarnedOf() {
        String hole = "h: {type: polygon, patch: a, corners: [[1,0.003,0], [2,0.003,0], [2,1,0], [1,1,0]]}";
        assertThat(geometry(PLATE + of("triangle"), holes(hole)).warnings())
                .singleElement()
                .asString()
                .contains("sliver");
    }

    @Test
    void aPointInAHoleAndTooFineAMeshAreRefused() {
        String hole = holes(round("h", new Vec3(3, 2, 0), 1));
        assertThatThrownBy(() -> mesh(PLATE, hole, "p: [3.5, 2, 0]")).hasMessageContaining("it is 0.5 from 'a'");
        assertThatThrownBy(() -> mesh(PLATE + ", mesh: {size: 0.001}", hole)).hasMessageContaining("2 million");
    }
}

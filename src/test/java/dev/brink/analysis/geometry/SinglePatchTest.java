package dev.brink.analysis.geometry;

import static dev.brink.analysis.geometry.Meshes.*;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.brink.io.Examples;
import dev.brink.mesh.Mesh;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.CancelledException;
import dev.brink.numeric.Vec3;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SinglePatchTest {
    private static final String PLATE = polygon("a", "[0,0,0], [4,0,0], [4,2,0], [0,2,0]");

    static Stream<Arguments> curved() {
        return Stream.of(
                Arguments.of("type: cylinder, radius: 2, length: 3", 12 * PI, 0),
                Arguments.of("type: cylinder, radius: 2, length: 3, from: 20, to: 110", 3 * PI, 1),
                Arguments.of("type: cone, base_radius: 3, top_radius: 0, length: 4", 15 * PI, 1),
                Arguments.of("type: cone, base_radius: 0, top_radius: 2, length: 0", 4 * PI, 1),
                Arguments.of("type: cone, base_radius: 2, top_radius: 1, length: 0", 3 * PI, 0),
                Arguments.of("type: sphere, radius: 1", 2 * PI, 1),
                Arguments.of("type: sphere, radius: 1, to: 90", PI / 2, 1),
                Arguments.of("type: sphere, radius: 1, from_latitude: -90", 4 * PI, 2),
                Arguments.of(
                        "type: parametric, x: u*cos(2*pi*v), y: u*sin(2*pi*v), z: u^2",
                        PI * (Math.pow(5, 1.5) - 1) / 6,
                        1),
                Arguments.of(
                        "type: parametric, x: (3+cos(2*pi*v))*cos(2*pi*u), y: (3+cos(2*pi*v))*sin(2*pi*u), z: sin(2*pi*v)",
                        12 * PI * PI,
                        0));
    }

    @ParameterizedTest
    @MethodSource("curved")
    void areaConvergesAtSecondOrderOnTheRightTopology(String patch, double area, int euler) {
        Mesh coarse = mesh("a: " + patch + divisions(32, 32));
        MeshedGeometry fine = geometry("a: " + patch + divisions(64, 64));
        assertThat((area - coarse.area()) / (area - fine.mesh().area())).isCloseTo(4, within(0.15));
        assertThat(eulerCharacteristic(coarse)).isEqualTo(euler);
        assertThat(length(coarse, "a.boundary")).isCloseTo(lengthSharedBy(1, coarse), within(1e-9));
        assertThat(fine.warnings()).isEmpty();
    }

    @Test
    void divisionsAreMetExactly() {
        assertThat(mesh(PLATE + divisions(7, 3)).cellCount()).isEqualTo(21);
        assertThat(mesh(PLATE + divisions(7, 3), "p: [1.3, 0.9, 0]").cellCount())
                .isEqualTo(21);
        Mesh tube = mesh("a: type: cylinder, radius: 1, length: 1" + divisions(5, 2));
        assertThat(tube.cellCount()).isEqualTo(10);
        assertThat(tube.nodeCount()).isEqualTo(15);
        assertThat(tube.groups().get("a.u0").nodes())
                .isEqualTo(tube.groups().get("a.u1").nodes());
    }

    @Test
    void sizeIsTheLongestThatAnElementMayBe() {
        assertThat(mesh(PLATE + ", mesh: {size: 0.5}").cellCount()).isEqualTo(8 * 4);
        assertThat(mesh(PLATE + ", mesh: {size: 0.49}").cellCount()).isEqualTo(9 * 5);
        // The diagonal is 5, so the default size is 5/16.
        assertThat(mesh(polygon("a", "[0,0,0], [4,0,0], [4,3,0], [0,3,0]")).cellCount())
                .isEqualTo(13 * 10);
        assertThat(edgeLengths(mesh("a: type: cylinder, radius: 0.1, length: 20"), "a.v0"))
                .hasSize(16);
    }

    @Test
    void gradingIsTheLastLengthOverTheFirst() {
        Mesh mesh = mesh(PLATE + ", mesh: {divisions: [6, 4], grading: [5, 0.25]}");
        double[] alongU = edgeLengths(mesh, "a.edge1");
        double[] alongV = edgeLengths(mesh, "a.edge2");
        for (int k = 1; k < 6; k++) {
            assertThat(alongU[k] / alongU[k - 1]).isCloseTo(Math.pow(5, 0.2), within(1e-12));
        }
        assertThat(alongV[3] / alongV[0]).isCloseTo(0.25, within(1e-12));
        assertThat(angles(mesh).getMax()).isCloseTo(90, within(1e-9));
    }

    @Test
    void aDomeHasItsNodesOnTheSphereAndItsAxesAlongTheParallels() {
        MeshedGeometry dome = geometry("a: type: sphere, radius: 2" + divisions(32, 8), "p: [sqrt(2), 0, sqrt(2)]");
        Mesh mesh = dome.mesh();
        assertThat(mesh.nodes()).allSatisfy(p -> assertThat(p.norm()).isCloseTo(2, within(1e-14)));
        assertThat(point(mesh, "a.v1").distanceTo(new Vec3(0, 0, 2))).isLessThan(1e-14);
        assertThat(mesh.groups().get("a.v1").edges()).isEmpty();
        assertThat(mesh.groups().get("a.boundary").nodes())
                .isEqualTo(mesh.groups().get("a.v0").nodes());
        assertThat(point(mesh, "p").distanceTo(new Vec3(Math.sqrt(2), 0, Math.sqrt(2))))
                .isLessThan(1e-12);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Vec3 middle = Vec3.mean(mesh.cornerPoints(cell));
            assertThat(mesh.areaVector(cell).unit().dot(middle.unit())).isGreaterThan(0.99);
            assertThat(dome.cellAxes().get(cell).dot(Vec3.Z.cross(middle).unit()))
                    .isGreaterThan(0.99);
        }
        assertThat(angles(mesh).getMax()).isLessThan(135);
    }

    @Test
    void edgesAndCornersHaveTheirNames() {
        Mesh mesh = mesh("a: type: four-sided, corners: [[0,0,0], [3,0,0], [3,4,1], [0,2,0]]");
        assertThat(point(mesh, "a.u1v0")).isEqualTo(new Vec3(3, 0, 0));
        assertThat(point(mesh, "a.u1v1")).isEqualTo(new Vec3(3, 4, 1));
        assertThat(length(mesh, "a.v0")).isCloseTo(3, within(1e-12));
        assertThat(length(mesh, "a.u1")).isCloseTo(Math.sqrt(17), within(1e-12));
        assertThat(length(mesh, "a.v1")).isCloseTo(Math.sqrt(14), within(1e-12));
        assertThat(length(mesh, "a.u0")).isCloseTo(2, within(1e-12));
    }

    @Test
    void everyExampleMeshesWithoutAWarning() {
        for (String name : Examples.names()) {
            Model model = Examples.open(name).model();
            if (model.isGround()) {
                continue;
            }
            MeshedGeometry geometry = ShellGeometry.mesh(new Scope(model), new Cancellation());
            assertThat(geometry.mesh().groups().keySet())
                    .isEqualTo(model.places().keySet().stream()
                            .filter(place -> !model.ownNodes().contains(place))
                            .collect(Collectors.toSet()));
            assertThat(geometry.warnings()).as(name).isEmpty();
        }
    }

    @Test
    void stopsWhenCancelled() {
        Cancellation cancellation = new Cancellation();
        cancellation.request();
        assertThatThrownBy(() -> ShellGeometry.mesh(new Scope(model(PLATE)), cancellation))
                .isInstanceOf(CancelledException.class);
    }
}

package dev.brink.mesh.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TetMeshTest {
    private static final Box BLOCK = new Box(new Vec3(0, 0, -3), new Vec3(6, 5, 0));

    /** Corners on a coarse grid, so that rectangles touch, cross and meet the sides. */
    private static Box rectangle(Random random) {
        int x = random.nextInt(6);
        int y = random.nextInt(5);
        return new Box(new Vec3(x, y, 0), new Vec3(x + 1 + random.nextInt(6 - x), y + 1 + random.nextInt(5 - y), 0));
    }

    private static double area(TetMesh mesh, IntStream sides) {
        return sides.mapToDouble(side -> mesh.areaVector(side).norm()).sum();
    }

    /** A face that did not conform would count as boundary. */
    private static void assertFillsBlock(TetMesh mesh) {
        assertThat(mesh.volume()).isCloseTo(90, within(1e-9));
        assertThat(area(mesh, mesh.boundary())).isCloseTo(2 * (30 + 18 + 15), within(1e-9));
    }

    private static int[] sidesIn(TetMesh mesh, Box rectangle) {
        return mesh.boundary()
                .filter(side -> rectangle.contains(Vec3.mean(mesh.sidePoints(side)), 1e-9))
                .toArray();
    }

    @Test
    void aBlockConformsAndFollowsAnyRectanglesAndLayers() {
        Random random = new Random(1);
        for (int trial = 0; trial < 25; trial++) {
            List<Box> rectangles =
                    Stream.generate(() -> rectangle(random)).limit(trial % 4).toList();
            double level = -0.3 - 2 * random.nextDouble();

            TetMesh mesh = new BlockMesher(BLOCK, new double[] {level}, rectangles, 3).mesh(centre -> true);

            assertFillsBlock(mesh);
            for (Box rectangle : rectangles) {
                Vec3 size = rectangle.max().minus(rectangle.min());
                assertThat(area(mesh, Arrays.stream(sidesIn(mesh, rectangle))))
                        .isCloseTo(size.x() * size.y(), within(1e-9));
            }
            double above = IntStream.range(0, mesh.cellCount())
                    .filter(cell -> mesh.centre(cell).z() > level)
                    .mapToDouble(mesh::volume)
                    .sum();
            assertThat(above).isCloseTo(-30 * level, within(1e-9));
        }
    }

    @Test
    void eightCellsTurnAboutEachPieceOfARectanglesEdge() {
        Box strip = new Box(Vec3.ZERO, new Vec3(2, 5, 0));
        TetMesh mesh = new BlockMesher(BLOCK, new double[0], List.of(strip), 5).mesh(centre -> true);

        assertThat(IntStream.range(0, mesh.cellCount())
                        .filter(cell -> Stream.of(mesh.cornerPoints(cell))
                                        .filter(p -> p.x() == 2 && p.z() == 0)
                                        .count()
                                == 2))
                .hasSize(8);
    }

    @Test
    void halvingKeepsTheMeshConformingItsGroupsWholeAndItsCellsStout() {
        Box sole = new Box(new Vec3(1, 1, 0), new Vec3(3, 4, 0));
        TetMesh mesh = new BlockMesher(BLOCK, new double[0], List.of(sole), 4).mesh(centre -> true);
        mesh = mesh.withGroups(Map.of("first", new int[] {0}), Map.of("sole", sidesIn(mesh, sole)));
        double volume = mesh.volume(0);
        double stoutness = leastStoutness(mesh);

        for (int cycle = 0; cycle < 12; cycle++) {
            Splitter splitter = new Splitter(mesh);
            splitter.halveLongest(0, 1.5);
            splitter.halveLongest(mesh.surfaces().get("sole")[0] / 4, 1.5);
            mesh = splitter.mesh();
        }

        assertFillsBlock(mesh);
        assertThat(mesh.volume(0)).isLessThanOrEqualTo(1.001 * volume / (1 << 12));
        assertThat(Arrays.stream(mesh.volumes().get("first"))
                        .mapToDouble(mesh::volume)
                        .sum())
                .isCloseTo(volume, within(1e-12));
        assertThat(mesh.surfaces().get("sole")).containsExactly(sidesIn(mesh, sole));
        assertThat(leastStoutness(mesh)).isGreaterThan(stoutness / 10);
    }

    private static double leastStoutness(TetMesh mesh) {
        return IntStream.range(0, mesh.cellCount())
                .mapToDouble(cell -> mesh.volume(cell)
                        / Math.pow(Box.around(List.of(mesh.cornerPoints(cell))).diagonal(), 3))
                .min()
                .orElseThrow();
    }

    @Test
    void anExtrusionConformsAndSweepsItsEdgesIntoSurfaces() {
        Mesh section = new Mesh(
                List.of(new Vec3(6, 0, 0), new Vec3(0, -3, 0), Vec3.ZERO, new Vec3(6, -3, 0)),
                List.of(new int[] {1, 3, 0}, new int[] {2, 1, 0}),
                Map.of("top", Group.ofEdges(new int[] {0, 2})));

        TetMesh mesh = Extruder.extrude(section, new double[] {0, 1, 5});

        assertFillsBlock(mesh);
        assertThat(area(mesh, Arrays.stream(mesh.surfaces().get("top")))).isCloseTo(30, within(1e-12));
    }

    @Test
    void flatAndOverlappingCellsAreRefused() {
        List<Vec3> nodes = List.of(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z, new Vec3(0.2, 0.2, 0.5), new Vec3(1, 1, 0));
        assertThatThrownBy(() -> TetMesh.of(nodes, List.of(new int[] {0, 1, 2, 5})))
                .hasMessageContaining("flat");
        assertThatThrownBy(() -> TetMesh.of(nodes, List.of(new int[] {0, 1, 2, 3}, new int[] {0, 2, 1, 4})))
                .hasMessageContaining("overlap");
    }
}

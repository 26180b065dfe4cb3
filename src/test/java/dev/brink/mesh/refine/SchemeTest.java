package dev.brink.mesh.refine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.mesh.Triangles;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SchemeTest {
    /** A 2 by 2 square of eight cells whose middle node, 4, is off centre. */
    private static Mesh square(Random random) {
        List<Vec3> nodes = new ArrayList<>();
        for (int i = 0; i < 9; i++) {
            nodes.add(new Vec3(i % 3, Math.floorDiv(i, 3), 0));
        }
        nodes.set(4, new Vec3(0.7 + 0.6 * random.nextDouble(), 1, 0));
        List<int[]> cells = new ArrayList<>();
        for (int corner : new int[] {0, 1, 3, 4}) {
            cells.add(new int[] {corner, corner + 1, corner + 4});
            cells.add(new int[] {corner, corner + 4, corner + 3});
        }
        Map<String, Group> groups = Map.of(
                "lower", Group.ofCells(new int[] {0, 1, 2, 3}, cells),
                "seam", Group.ofEdges(new int[] {3, 4, 4, 5}),
                "corner", Group.ofNodes(8));
        return new Mesh(nodes, cells, groups);
    }

    private static BitSet some(Mesh mesh, Random random) {
        BitSet marked = new BitSet();
        random.ints(1 + mesh.cellCount() / 10, 0, mesh.cellCount()).forEach(marked::set);
        return marked;
    }

    @Test
    void anyMarksLeaveAConformingMeshWithItsGroups() {
        for (Scheme scheme : Scheme.values()) {
            for (int seed = 0; seed < 12; seed++) {
                Random random = new Random(seed);
                int[] fans = random.ints(seed % 4, 0, 9).toArray();
                Refinement state = scheme.start(square(random), fans);
                while (state.mesh().cellCount() < 300) {
                    Mesh before = state.mesh();
                    BitSet marked = some(before, random);
                    state = state.refine(marked);
                    assertCoversTheSquare(state.mesh());
                    assertDescends(state, before, marked);
                }
            }
        }
    }

    private static void assertCoversTheSquare(Mesh mesh) {
        Triangles.assertSound(mesh);
        assertThat(mesh.area()).isCloseTo(4, within(1e-12));
        assertThat(Triangles.perimeter(mesh)).isCloseTo(8, within(1e-12));
        assertThat(Triangles.area(mesh, mesh.groups().get("lower"))).isCloseTo(2, within(1e-12));
        assertThat(Triangles.length(mesh, mesh.groups().get("seam"))).isCloseTo(2, within(1e-12));
        assertThat(mesh.groups().get("corner").nodes()).isEqualTo(new int[] {8});
    }

    private static void assertDescends(Refinement state, Mesh before, BitSet marked) {
        for (int cell = 0; cell < state.mesh().cellCount(); cell++) {
            int parent = state.parent(cell);
            Vec3 centroid = Vec3.mean(state.mesh().cornerPoints(cell));
            Vec3[] p = before.cornerPoints(parent);
            for (int i = 0; i < 3; i++) {
                assertThat(p[(i + 1) % 3]
                                .minus(p[i])
                                .cross(centroid.minus(p[i]))
                                .z())
                        .isGreaterThan(-1e-12);
            }
            double share = state.mesh().areaVector(cell).z()
                    / before.areaVector(parent).z();
            assertThat(!marked.get(parent) || share < 0.5 + 1e-9)
                    .as("a marked cell is at least halved")
                    .isTrue();
        }
    }

    @Test
    void shapesDoNotDecayTowardsAPoint() {
        for (Scheme scheme : List.of(Scheme.NEWEST_VERTEX, Scheme.LONGEST_EDGE, Scheme.RED_GREEN)) {
            Refinement state = scheme.start(square(new Random(1)));
            double first = Triangles.smallestAngle(state.mesh());
            for (int step = 0; step < 20; step++) {
                state = state.refine(Triangles.cellsAt(state.mesh(), 4));
            }
            assertThat(Triangles.smallestAngle(state.mesh())).as(scheme.name()).isGreaterThan(first / 3);
            assertThat(state.mesh().cellCount()).as("refinement stays local").isLessThan(600);
        }
    }

    @Test
    void aFanDoublesItsRaysAsItShrinks() {
        for (Scheme scheme : Scheme.values()) {
            Refinement state = scheme.start(square(new Random(1)), 4);
            for (int step = 1; step <= 3; step++) {
                state = state.refine(Triangles.cellsAt(state.mesh(), 4));
                assertThat(Triangles.cellsAt(state.mesh(), 4).cardinality())
                        .as(scheme.name())
                        .isEqualTo(6 << step);
            }
        }
    }

    @Test
    void uniformRefinementQuadruplesAndLeavesItsSourceAlone() {
        Refinement first = Scheme.UNIFORM.start(square(new Random(1)));
        assertThat(first.refine(new BitSet()).refine(new BitSet()).mesh().cellCount())
                .isEqualTo(128);
        assertThat(first.refine(new BitSet()).mesh().cellCount()).isEqualTo(32);
    }
}

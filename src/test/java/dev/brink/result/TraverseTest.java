package dev.brink.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.render.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TraverseTest {
    private static final Mesh SQUARE = Samples.grid(4, 4, (u, v) -> new Vec3(4 * u, 4 * v, 0));

    private static double linear(Vec3 place) {
        return 1 + 2 * place.x() - 3 * place.y() + place.z();
    }

    private static Traverse across(Mesh mesh, Vec3 from, Vec3 to) {
        return Traverse.across(mesh, Samples.field("f", mesh, TraverseTest::linear), from, to, Traverse.facing(mesh));
    }

    @Test
    void aLinearFieldIsExactOnAnyLineAlsoThroughNodesAndAlongEdges() {
        Random random = new Random(3);
        for (int trial = 0; trial < 300; trial++) {
            Supplier<Vec3> point = () -> new Vec3(random.nextInt(9) / 2.0, random.nextInt(9) / 2.0, 0);
            Vec3 from = point.get();
            Vec3 to = point.get();
            List<List<Traverse.Station>> stretches = across(SQUARE, from, to).stretches();
            assertThat(stretches).hasSize(from.equals(to) ? 0 : 1);
            for (List<Traverse.Station> line : stretches) {
                assertThat(line.get(0).distance()).isCloseTo(0, within(1e-12));
                assertThat(line.get(line.size() - 1).distance()).isCloseTo(from.distanceTo(to), within(1e-12));
                line.forEach(station -> assertThat(station.value())
                        .isCloseTo(linear(from.towards(to, station.distance() / from.distanceTo(to))), within(1e-12)));
            }
        }
    }

    @Test
    void aJumpBetweenCellsShowsAndAHoleBreaksTheLine() {
        List<int[]> cells = new ArrayList<>(SQUARE.cells());
        cells.removeIf(cell ->
                Arrays.stream(cell).allMatch(node -> Math.abs(SQUARE.node(node).x() - 2.5) < 1));
        Mesh holed = new Mesh(SQUARE.nodes(), cells, Map.of());
        double[] middles = IntStream.range(0, holed.cellCount())
                .mapToDouble(cell -> Vec3.mean(holed.cornerPoints(cell)).x())
                .toArray();
        Field steps = Samples.field("f", Field.Location.CELL, () -> middles);
        assertThat(Traverse.across(holed, steps, new Vec3(-1, 0.5, 0), new Vec3(9, 0.5, 0), 2)
                        .stretches())
                .map(line -> line.stream()
                        .map(station -> station.distance() + ":" + station.value())
                        .toList())
                .containsExactly(List.of("1.0:0.5", "2.0:0.5", "2.0:1.5", "3.0:1.5"), List.of("4.0:3.5", "5.0:3.5"));
    }

    @Test
    void bothSheetsOfATubeAreDrawnApart() {
        Mesh tube = Samples.grid(
                4, 12, (u, v) -> new Vec3(4 * u, 2 * Math.cos(2 * Math.PI * v), Math.sin(2 * Math.PI * v)));
        assertThat(across(tube, new Vec3(0, 0.1, 0), new Vec3(4, 0.1, 0)).stretches())
                .hasSize(2)
                .allSatisfy(line -> assertThat(line).hasSize(5));
    }

    @Test
    void anEdgeIsFollowedFromOneEndWhateverTheOrderOfItsPieces() {
        int[] side = IntStream.range(0, SQUARE.nodeCount())
                .filter(node -> SQUARE.node(node).y() == 0)
                .toArray();
        Group edge = Group.ofEdges(new int[] {side[2], side[1], side[0], side[1], side[4], side[3], side[2], side[3]});
        assertThat(Traverse.along(SQUARE, Samples.field("f", SQUARE, TraverseTest::linear), edge)
                        .stretches())
                .singleElement()
                .satisfies(line ->
                        assertThat(line).hasSize(5).allMatch(station -> station.value() == 1 + 2 * station.distance()));
    }
}

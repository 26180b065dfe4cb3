package dev.brink.mesh.plane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MorphTest {
    private final Cancellation never = new Cancellation();
    private final Domain drawn = bank(5, 2);
    private final Mesh mesh =
            new PlaneMesher(drawn, never).mesh(1, List.of(new Vec3(5, 0, 0))).mesh();

    @Test
    void regionsAndLinesFollowTheirPointsAlsoWhereTheyCross() {
        Mesh moved = Morph.of(mesh, drawn, bank(6, 2.5), never).orElseThrow();
        assertThat(moved.cells()).usingRecursiveComparison().isEqualTo(mesh.cells());
        assertThat(moved.area()).isCloseTo(20 * 4 + 6 * (15 + 10) / 2.0, within(1e-10));
        assertThat(Arrays.stream(moved.groups().get("seam").nodes()).mapToObj(moved::node))
                .allSatisfy(point -> assertThat(point.y()).isCloseTo(2.5 - 0.5 * (20 - point.x()), within(1e-12)));
    }

    @Test
    void thereIsNoneOnceALineCrossesOtherEdges() {
        assertThat(Morph.of(mesh, drawn, bank(5, -0.5), never)).isEmpty();
    }

    /** A bank on a base, with a seam that dips from its far side. */
    private static Domain bank(double height, double seam) {
        return new Domain(
                List.of(
                        feature("bank", 5, 0, 20, 0, 20, height, 10, height),
                        feature("base", 0, 0, 0, -4, 20, -4, 20, 0)),
                List.of(),
                List.of(feature("seam", 20, seam, 14, seam - 3)));
    }

    private static Feature feature(String name, double... xy) {
        return new Feature(
                name,
                IntStream.range(0, xy.length / 2)
                        .mapToObj(i -> new Vec3(xy[2 * i], xy[2 * i + 1], 0))
                        .toList());
    }
}

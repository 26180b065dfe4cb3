package dev.brink.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.Quantity;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RevolutionTest {
    /** A cylinder of radius 1 and height 2, with the height for its field. */
    private final Frame swept = new Revolution(new Frame(
                    "",
                    new Mesh(
                            List.of(Vec3.ZERO, Vec3.X, new Vec3(1, 2, 0), new Vec3(0, 2, 0)),
                            List.of(new int[] {0, 1, 2}, new int[] {0, 2, 3}),
                            Map.of()),
                    new double[12],
                    Map.of(),
                    List.of(new Field(
                            new Quantity("y", "y", ""), "", "", Field.Location.NODE, () -> new double[] {0, 0, 2, 2})),
                    ""))
            .frame();

    @Test
    void theSurfaceEnclosesThreeQuartersOfTheSolid() {
        Mesh mesh = swept.mesh();
        double volume = IntStream.range(0, mesh.cellCount())
                .mapToDouble(cell -> mesh.areaVector(cell).dot(Vec3.mean(mesh.cornerPoints(cell))) / 3)
                .sum();
        assertThat(volume).isCloseTo(0.75 * 2 * Math.PI, withinPercentage(0.5));
    }

    @Test
    void valuesFollowTheirRings() {
        Mesh mesh = swept.mesh();
        Field height = swept.fields().get(0);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int corner = 0; corner < mesh.cornerCount(cell); corner++) {
                assertThat(height.values()[height.index(mesh, cell, corner)])
                        .isEqualTo(mesh.cornerPoints(cell)[corner].z());
            }
        }
    }
}

package dev.brink.edit.draw;

import static dev.brink.edit.Sketches.draw;
import static dev.brink.edit.Sketches.mesh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.edit.Discipline;
import dev.brink.edit.MeshSizes;
import dev.brink.edit.Sketches;
import dev.brink.io.ModelFile;
import dev.brink.mesh.Mesh;
import dev.brink.model.Model;
import dev.brink.numeric.Box;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatchesTest {
    private static final Model STEEL = Sketches.start(Discipline.STEEL);

    @Test
    void aProfileIsExtrudedEitherWay() {
        Mesh channel = mesh(draw(STEEL, Tool.EXTRUDE, "50, 100", "0, 100", "100 < -90", "@50, 0", "", "-1.2 m"));
        assertThat(channel.area()).isCloseTo(200 * 1200, within(1e-6));
        assertThat(channel.bounds().min().z()).isEqualTo(-1200);
    }

    @Test
    void aRevolvedProfileHasPappussArea() {
        Model tank =
                MeshSizes.set(draw(STEEL, Tool.REVOLVE, "300, 0", "300, 400", "600, 800", "700, 700", "", "90"), "20");
        double area = Math.PI / 2 * (300 * 400 + 450 * 500 + 650 * Math.hypot(100, 100));
        assertThat(mesh(tank).area()).isCloseTo(area, withinPercentage(0.05));
    }

    @Test
    void aSpanIsAFanOfTrianglesWithAPolygonsNames() {
        Model pyramid = Sketches.parse("""
                materials: {steel: {type: elastic, E: 1, nu: 0}}
                sections: {wall: {type: shell, material: steel, thickness: 0.1}}
                geometry: {sail: {type: span, section: wall, corners: [[1, 0, 1], [0, 1, -1], [-1, 0, 1], [0, -1, -1]]}}
                supports: {hem: {type: fixed, at: [sail.edge2, sail.corner1]}}
                """);
        assertThat(mesh(pyramid).area()).isCloseTo(2 * Math.sqrt(3), within(1e-9));
        assertThat(Sketches.lengthUnder(pyramid, "supports.hem")).isCloseTo(Math.sqrt(6), within(1e-9));
    }

    /** The drawing and the mesher name things each by themselves. */
    @ParameterizedTest
    @ValueSource(strings = {"channel-column", "hinged-roof", "hypar", "hemisphere", "retaining-wall"})
    void figuresLieWhereTheMeshHasTheirPlaces(String example) {
        Drawing drawing = new Drawing(ModelFile.open(example).model());
        Mesh mesh = mesh(drawing.model());
        for (Figure figure : drawing.figures().stream().filter(drawing::isPlace).toList()) {
            Box meshed =
                    Box.around(Arrays.stream(mesh.union(List.of(figure.id())).nodes())
                            .mapToObj(mesh::node)
                            .toList());
            assertThat(Box.around(figure.points().toList()).centre().distanceTo(meshed.centre()))
                    .as(figure.id())
                    .isLessThan(0.01 * drawing.bounds().diagonal());
        }
    }
}

package dev.brink.io.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.io.foreign.Use;
import dev.brink.mesh.StoredMesh;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ObjTest extends FormatContract {
    private static final String HOUSE = """
            # a square, and a pentagon beside it that repeats two of its vertices
            mtllib house.mtl
            v 0 0 0
            v 1 0 0
            v 1 1 0
            v 0 1 0 0.5 0.5 0.5
            vn 0 0 1
            g wall front
            f 1//1 2//1 \\
              3//1 4//1
            l 1 2 3
            p 4
            o gable
            v 1 0 0
            v 2 0 0
            v 2.5 0.5 0
            v 2 1 0
            v 1 1 0
            f -5 -4 -3 -2 -1 # counted from the end
            """;

    @Override
    String extension() {
        return ".obj";
    }

    @Override
    String strip(int n) {
        return rows(2 * n + 2, k -> "v " + k / 2 + ".0000 " + k % 2 + ".0000 0") + "g plaque\n"
                + rows(n, k -> "f " + (2 * k + 1) + " " + (2 * k + 3) + " " + (2 * k + 4) + " " + (2 * k + 2));
    }

    @Override
    Stream<byte[]> samples() {
        return Stream.of(bytes(HOUSE));
    }

    @Override
    Stream<byte[]> boasts() {
        return Stream.of(bytes(HOUSE + "f 1 2 2000000000"));
    }

    @Test
    void facesAreJoinedAndGrouped() {
        StoredMesh mesh = mesh(HOUSE);
        assertThat(mesh.surface().area()).isCloseTo(2.25, within(1e-12));
        assertThat(mesh.surface().nodeCount()).isEqualTo(8);
        assertThat(mesh.parts().get("gable").size()).isEqualTo(5);
        assertThat(mesh.parts().get("wall")).isEqualTo(mesh.parts().get("front"));
    }

    @Test
    void eachUseGivesAValidModelOfTheWholeMesh() {
        for (Use use : Use.values()) {
            assertThat(area(use.of(read(HOUSE).model()))).isCloseTo(2.25, within(1e-12));
        }
    }

    @Test
    void freeFormSurfacesAreRefused() {
        assertRefused(HOUSE + "cstype bspline\n", "cstype", "'cstype' is not supported");
    }
}

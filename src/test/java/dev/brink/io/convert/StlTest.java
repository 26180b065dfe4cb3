package dev.brink.io.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.mesh.Mesh;
import dev.brink.mesh.StoredMesh;
import dev.brink.numeric.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StlTest extends FormatContract {
    @Override
    String extension() {
        return ".STL";
    }

    @Override
    String strip(int n) {
        return "solid plaque\n"
                + rows(
                        2 * n,
                        k -> "facet normal 0 0 1\n outer loop\n" + rows(3, corner -> vertex(k + corner))
                                + " endloop\nendfacet")
                + "endsolid plaque\n";
    }

    @Override
    Stream<byte[]> samples() {
        return Stream.of(bytes(strip(1) + strip(1).replace(" 0\n", " 2\n")), binary(2));
    }

    @Override
    Stream<byte[]> boasts() {
        return Stream.of(binary(-1), binary(3));
    }

    @Test
    void aBinaryFileMayStartWithSolid() {
        Mesh surface = read(binary(2)).model().mesh().surface();
        assertThat(surface.nodes()).hasSize(4).contains(new Vec3(0.1, 1, 0));
        assertThat(surface.area()).isCloseTo(0.1, within(1e-15));
    }

    @Test
    void theFreeEdgesAreNamedFromCornerToCorner() {
        assertThat(mesh(strip(3)).parts().values().stream().filter(part -> part.kind() == StoredMesh.Kind.EDGES))
                .map(StoredMesh.Part::size)
                .containsExactlyInAnyOrder(1, 1, 3, 3);
    }

    private static String vertex(int index) {
        return "  vertex " + index / 2 + ".0000 " + index % 2 + ".0000 0";
    }

    private static byte[] binary(int count) {
        ByteBuffer file = ByteBuffer.allocate(184)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(bytes("solid part"))
                .putInt(80, count);
        for (int k = 0; k < 6; k++) {
            int index = k / 3 + k % 3;
            int at = 84 + 50 * (k / 3) + 12 * (1 + k % 3);
            file.putFloat(at, index < 2 ? 0 : 0.1f).putFloat(at + 4, index % 2);
        }
        return file.array();
    }
}

package dev.brink.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.numeric.Mat3;
import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.element.Element;
import dev.brink.structure.element.Response;
import java.util.Arrays;

/** Holds an element's tangent against central differences of its force. */
public final class Tangents {
    private static final double STEP = 1e-6;

    private Tangents() {}

    public static void assertConsistent(Element element, Configuration at, double tolerance) {
        Response response = element.respond(at, null);
        int size = response.force().length;
        double scale = Arrays.stream(response.stiffness()).map(Math::abs).max().orElseThrow();
        assertThat(response.force()).containsExactly(element.force(at), within(1e-13 * scale));
        for (int column = 0; column < size; column++) {
            double[] nudge = new double[size];
            nudge[column] = STEP;
            double[] difference =
                    Vectors.plus(element.force(at.moved(nudge)), -1, element.force(at.moved(Vectors.times(-1, nudge))));
            for (int row = 0; row < size; row++) {
                boolean sameSpins = row / 3 == column / 3 && row % 6 >= 3;
                double skew = sameSpins
                        ? -0.5
                                * Mat3.spin(Vec3.at(response.force(), row - row % 3))
                                        .get(row % 3, column % 3)
                        : 0;
                assertThat(response.stiffness()[row * size + column] + skew)
                        .as("entry %d, %d", row, column)
                        .isCloseTo(difference[row] / (2 * STEP), within(tolerance * scale));
            }
        }
    }
}

package dev.brink.render.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.numeric.Vectors;
import dev.brink.result.Influence;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class SliceTest {
    @Test
    void theBorderIsWhereThePlaneThroughTheDesignPointCutsTheLimitState() {
        Influence ball = new Influence(
                "g",
                List.of("a", "b", "c"),
                new double[0],
                new double[] {0, 2, 0},
                u -> 13 - Vectors.dot(u, u),
                false,
                List.of(),
                List.of(),
                OptionalInt.empty());
        assertThat(Slice.of(ball, 2, 0).pieces().stream().flatMap(piece -> piece.border().stream()))
                .hasSizeGreaterThan(100)
                .allSatisfy(point -> assertThat(Math.hypot(point[0], point[1])).isCloseTo(3, within(0.01)));
    }
}

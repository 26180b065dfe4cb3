package dev.brink.numeric.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.numeric.sparse.Ldlt;
import dev.brink.numeric.sparse.SparsePattern;
import dev.brink.numeric.sparse.SymmetricMatrix;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LowestModesTest {
    /** Identical strings side by side, so that every eigenvalue is repeated. */
    private static LowestModes strings(int copies, int length, IntToDoubleFunction geometric) {
        int size = copies * length;
        SparsePattern pattern = SparsePattern.ofCliques(
                size,
                IntStream.range(1, size).mapToObj(i -> new int[] {i - 1, i}).toList());
        SymmetricMatrix k = new SymmetricMatrix(pattern);
        SymmetricMatrix g = new SymmetricMatrix(pattern);
        for (int i = 0; i < size; i++) {
            k.add(i, i, 2);
            g.add(i, i, geometric.applyAsDouble(i / length));
            if (i % length > 0) {
                k.add(i - 1, i, -1);
            }
        }
        return new LowestModes(k, g, Ldlt.analyse(pattern, new Cancellation()), Execution.serial());
    }

    private static double exact(int mode, int length) {
        return 2 - 2 * Math.cos(mode * Math.PI / (length + 1));
    }

    private static double[] values(Optional<List<Eigenpair>> found) {
        return found.orElseThrow().stream().mapToDouble(Eigenpair::value).toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 10, 200})
    void findsEveryCopyOfARepeatedValue(int length) {
        double[] expected =
                IntStream.range(0, 7).mapToDouble(i -> exact(1 + i / 3, length)).toArray();
        assertThat(values(strings(3, length, copy -> -1).find(7, 100))).containsExactly(expected, within(1e-10));
    }

    @Test
    void isNotDistractedByNegativeValuesThatAreFarSmaller() {
        assertThat(values(strings(2, 100, copy -> copy == 0 ? 1e5 : -1).find(2, 100)))
                .containsExactly(new double[] {exact(1, 100), exact(2, 100)}, within(1e-10));
    }

    @Test
    void findsOnlyThoseBelowTheCeiling() {
        assertThat(values(strings(1, 50, copy -> -1).find(5, 1.01 * exact(2, 50))))
                .hasSize(2);
        assertThat(values(strings(1, 50, copy -> 1).find(5, 1e9))).isEmpty();
    }
}

package dev.brink.numeric.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.numeric.dense.Kernel;
import dev.brink.numeric.dense.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Random matrices against EJML, on both kernels. */
class LdltOracleTest {
    @Property(tries = 80, seed = "1")
    void solvesDefiniteMatrices(@ForAll @IntRange(min = 1, max = 250) int size, @ForAll long seed) {
        Random random = new Random(seed);
        agreesWithDenseAlgebra(Matrices.dominant(size, Matrices.randomCliques(size, random), random), 1e-12);
    }

    @Property(tries = 80, seed = "2")
    void solvesIndefiniteMatrices(@ForAll @IntRange(min = 1, max = 250) int size, @ForAll long seed) {
        Random random = new Random(seed);
        SymmetricMatrix matrix =
                new SymmetricMatrix(SparsePattern.ofCliques(size, Matrices.randomCliques(size, random)));
        Arrays.setAll(matrix.values(), e -> random.nextGaussian());
        agreesWithDenseAlgebra(matrix, 1e-8);
    }

    @Property(tries = 30, seed = "3")
    void pairsPivotsWhereTheDiagonalIsZero(@ForAll @IntRange(min = 2, max = 90) int size, @ForAll long seed) {
        Random random = new Random(seed);
        SymmetricMatrix matrix =
                Matrices.dominant(size, List.of(IntStream.range(0, size).toArray()), random);
        for (int i = 0; i < size; i++) {
            matrix.add(i, i, -matrix.get(i, i));
        }
        agreesWithDenseAlgebra(matrix, 1e-10);
    }

    private static void agreesWithDenseAlgebra(SymmetricMatrix matrix, double tolerance) {
        int size = matrix.pattern().size();
        double[] rhs = new Random(size).doubles(size, -1, 1).toArray();
        DMatrixRMaj expected = new DMatrixRMaj(size, 1);
        CommonOps_DDRM.solve(Matrices.dense(matrix), DMatrixRMaj.wrap(size, 1, rhs), expected);
        var eigen = DecompositionFactory_DDRM.eig(size, false, true);
        assertThat(eigen.decompose(Matrices.dense(matrix))).isTrue();
        int negative = (int) IntStream.range(0, size)
                .filter(i -> eigen.getEigenvalue(i).real < 0)
                .count();
        for (Kernel kernel : List.of(Kernels.scalar(), Kernels.fastest())) {
            Ldlt ldlt = Ldlt.analyse(matrix.pattern(), new Cancellation(), small -> kernel);
            assertThat(ldlt.factor(matrix, Execution.serial())).isEqualTo(new Inertia(size - negative, negative, 0));
            assertThat(ldlt.firstZeroPivot()).isEmpty();
            assertThat(ldlt.solve(rhs))
                    .containsExactly(expected.data, within(tolerance * CommonOps_DDRM.elementMaxAbs(expected)));
        }
    }
}

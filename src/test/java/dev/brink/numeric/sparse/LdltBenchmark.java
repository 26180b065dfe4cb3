package dev.brink.numeric.sparse;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.numeric.dense.Kernels;
import dev.brink.numeric.sparse.ordering.EliminationTree;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One numeric factorisation of a matrix with the pattern of a square shell mesh, beside EJML's sparse Cholesky. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-Xmx3g"})
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class LdltBenchmark {
    @State(Scope.Benchmark)
    public static class Shell {
        @Param("100")
        public int elements;

        SymmetricMatrix matrix;
        Ldlt ldlt;
        double[] rhs;

        @Setup
        public void build() {
            matrix = Matrices.shell(elements);
            ldlt = Ldlt.analyse(matrix.pattern(), new Cancellation());
            ldlt.factor(matrix, Execution.serial());
            rhs = new Random(1).doubles(matrix.pattern().size()).toArray();
        }
    }

    @State(Scope.Benchmark)
    public static class Scalar {
        Ldlt ldlt;

        @Setup
        public void analyse(Shell shell) {
            ldlt = Ldlt.analyse(shell.matrix.pattern(), new Cancellation(), small -> Kernels.scalar());
        }
    }

    /** EJML at its best: the matrix already in Brink's order, only the triangle it reads, and its analysis kept. */
    @State(Scope.Benchmark)
    public static class Ejml {
        final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
                LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
        DMatrixSparseCSC upper;

        @Setup
        public void analyse(Shell shell) {
            int[] place = EliminationTree.inverse(shell.ldlt.eliminationOrder());
            upper = permutedUpperTriangle(shell.matrix, place);
            solver.setA(upper);
            solver.setStructureLocked(true);
            requireTheSameSolution(shell, place);
        }

        private void requireTheSameSolution(Shell shell, int[] place) {
            DMatrixRMaj rhs = new DMatrixRMaj(place.length, 1);
            DMatrixRMaj theirs = new DMatrixRMaj(place.length, 1);
            for (int i = 0; i < place.length; i++) {
                rhs.data[place[i]] = shell.rhs[i];
            }
            solver.solve(rhs, theirs);
            double[] ours = shell.ldlt.solve(shell.rhs);
            for (int i = 0; i < place.length; i++) {
                if (!(Math.abs(ours[i] - theirs.data[place[i]]) < 1e-12)) {
                    throw new IllegalStateException("the solutions differ at unknown " + i);
                }
            }
        }

        private static DMatrixSparseCSC permutedUpperTriangle(SymmetricMatrix matrix, int[] place) {
            SparsePattern pattern = matrix.pattern();
            var entries = new DMatrixSparseTriplet(place.length, place.length, pattern.entryCount());
            for (int j = 0; j < place.length; j++) {
                for (int e = pattern.columnStart[j]; e < pattern.columnStart[j + 1]; e++) {
                    int other = place[pattern.rows[e]];
                    entries.addItem(Math.min(place[j], other), Math.max(place[j], other), matrix.values()[e]);
                }
            }
            DMatrixSparseCSC upper = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
            upper.sortIndices(null);
            return upper;
        }
    }

    @Benchmark
    public Inertia factor(Shell shell) {
        return shell.ldlt.factor(shell.matrix, Execution.serial());
    }

    @Benchmark
    public Inertia factorOnTwoThreads(Shell shell) {
        return shell.ldlt.factor(shell.matrix, new Execution(2, new Cancellation()));
    }

    @Benchmark
    public Inertia factorWithoutVectors(Shell shell, Scalar scalar) {
        return scalar.ldlt.factor(shell.matrix, Execution.serial());
    }

    @Benchmark
    public boolean factorWithEjml(Ejml ejml) {
        return ejml.solver.setA(ejml.upper);
    }

    @Benchmark
    public Object analyse(Shell shell) {
        return Symbolic.anew(shell.matrix.pattern(), new Cancellation());
    }

    @Benchmark
    public double[] solve(Shell shell) {
        return shell.ldlt.solve(shell.rhs);
    }
}

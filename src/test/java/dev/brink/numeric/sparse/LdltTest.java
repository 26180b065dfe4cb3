package dev.brink.numeric.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.CancelledException;
import dev.brink.numeric.Execution;
import dev.brink.numeric.TooLargeException;
import dev.brink.numeric.dense.Kernel;
import dev.brink.numeric.dense.Kernels;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LdltTest {
    /** The five-point Laplacian has the eigenvalues 4 − 2 cos(iπ/(n+1)) − 2 cos(jπ/(n+1)). */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.37, 2.9, 5.3, 8})
    void countsTheEigenvaluesBelowAShift(double shift) {
        int n = 60;
        SymmetricMatrix matrix = springs(n, 1, () -> 1);
        int below = 0;
        for (int v = 0; v < n * n; v++) {
            matrix.add(v, v, 4 - shift - matrix.get(v, v));
            double step = Math.PI / (n + 1);
            int row = v / n;
            below += 4 - 2 * Math.cos((v % n + 1) * step) - 2 * Math.cos((row + 1) * step) < shift ? 1 : 0;
        }
        assertThat(analyse(matrix).factor(matrix, Execution.serial())).isEqualTo(new Inertia(n * n - below, below, 0));
    }

    @Property(tries = 40, seed = "1")
    void findsOneZeroPivotForEachFloatingBodyInAnyUnits(
            @ForAll @IntRange(min = 2, max = 30) int n,
            @ForAll @IntRange(min = 1, max = 4) int bodies,
            @ForAll long seed) {
        Random random = new Random(seed);
        SymmetricMatrix matrix = springs(n, bodies, () -> Math.pow(10, 3 * random.nextDouble()));
        SparsePattern pattern = matrix.pattern();
        double[] unit =
                random.doubles(pattern.size(), -8, 8).map(e -> Math.pow(10, e)).toArray();
        for (int j = 0; j < pattern.size(); j++) {
            for (int e = pattern.columnStart[j]; e < pattern.columnStart[j + 1]; e++) {
                matrix.values()[e] *= unit[j] * unit[pattern.rows[e]];
            }
        }
        assertThat(analyse(matrix).factor(matrix, Execution.serial()))
                .isEqualTo(new Inertia(pattern.size() - bodies, 0, bodies));
    }

    @Test
    void namesAnUnknownOfTheFloatingBodyAndSolvesBalancedLoads() {
        SymmetricMatrix matrix = springs(10, 3, () -> 1);
        matrix.add(0, 0, 1);
        matrix.add(299, 299, 1);
        Ldlt ldlt = analyse(matrix);
        ldlt.factor(matrix, Execution.serial());
        assertThat(ldlt.firstZeroPivot().orElseThrow()).isBetween(100, 199);
        double[] loads = matrix.times(random(300));
        assertThat(matrix.times(ldlt.solve(loads))).containsExactly(loads, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    void showsAnUndefinedEntryAsAZeroPivotAndRecovers(double undefined) {
        SymmetricMatrix good = Matrices.shell(6);
        SymmetricMatrix bad = Matrices.shell(6);
        bad.add(20, 21, undefined);
        Ldlt ldlt = analyse(good);
        assertThat(ldlt.factor(bad, Execution.serial()).zero()).isPositive();
        assertThat(ldlt.factor(good, Execution.serial()).zero()).isZero();
        double[] x = random(good.pattern().size());
        assertThat(ldlt.solve(good.times(x))).containsExactly(x, within(1e-12));
    }

    @Test
    void solvesALargeMatrixOnBothKernels() {
        SymmetricMatrix matrix = Matrices.shell(45);
        double[] x = random(matrix.pattern().size());
        for (Kernel kernel : List.of(Kernels.scalar(), Kernels.fastest())) {
            Ldlt ldlt = Ldlt.analyse(matrix.pattern(), new Cancellation(), small -> kernel);
            ldlt.factor(matrix, Execution.serial());
            assertThat(ldlt.solve(matrix.times(x))).containsExactly(x, within(1e-12));
        }
    }

    @Test
    void usesVectorsWhereTheJvmOffersThem() {
        boolean offered = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
                && ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                        .getVMOption("UseFMA")
                        .getValue()
                        .equals("true");
        assertThat(Kernels.fastest().getClass().getSimpleName()).isEqualTo(offered ? "VectorKernel" : "ScalarKernel");
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() {
        SymmetricMatrix matrix = Matrices.shell(30);
        for (int i = 0; i < matrix.pattern().size(); i += 3) {
            matrix.add(i, i, -1.01 * matrix.get(i, i));
        }
        double[] rhs = random(matrix.pattern().size());
        Ldlt ldlt = analyse(matrix);
        Inertia inertia = ldlt.factor(matrix, Execution.serial());
        double[] serial = ldlt.solve(rhs);
        for (int threads : new int[] {2, 3, 8}) {
            assertThat(ldlt.factor(matrix, new Execution(threads, new Cancellation())))
                    .isEqualTo(inertia);
            assertThat(ldlt.solve(rhs)).isEqualTo(serial);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void stopsInMidFactorisationAndCanStartAgain(int threads) {
        SymmetricMatrix matrix = Matrices.shell(30);
        Cancellation cancellation = new Cancellation();
        AtomicInteger calls = new AtomicInteger();
        Kernel scalar = Kernels.scalar();
        Kernel stopping = (Kernel) Proxy.newProxyInstance(
                Kernel.class.getClassLoader(), new Class<?>[] {Kernel.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("solveStrip") && calls.incrementAndGet() == 100) {
                        cancellation.request();
                    }
                    return method.invoke(scalar, arguments);
                });
        Ldlt ldlt = Ldlt.analyse(matrix.pattern(), new Cancellation(), small -> stopping);
        double[] x = random(matrix.pattern().size());

        assertThatThrownBy(() -> ldlt.factor(matrix, new Execution(threads, cancellation)))
                .isInstanceOf(CancelledException.class);
        int callsWhenStopped = calls.get();
        assertThatThrownBy(() -> ldlt.solve(x)).isInstanceOf(IllegalStateException.class);

        ldlt.factor(matrix, new Execution(threads, new Cancellation()));
        assertThat(callsWhenStopped).isLessThan(calls.get() / 4);
        assertThat(ldlt.solve(matrix.times(x))).containsExactly(x, within(1e-12));
    }

    @Test
    void stopsTheAnalysis() {
        Cancellation cancellation = new Cancellation();
        cancellation.request();
        assertThatThrownBy(() -> Ldlt.analyse(Matrices.shell(5).pattern(), cancellation))
                .isInstanceOf(CancelledException.class);
    }

    @Test
    void refusesAFactorThatExceedsTheHeapBeforeAllocatingIt() {
        int size = 1_000_000;
        Supernodes full = new Supernodes(new int[0], new int[] {0, size}, new int[] {0});
        assertThatThrownBy(() -> Heap.allocate(SparsePattern.ofCliques(size, List.of()), full, () -> {
                    throw new AssertionError("allocated");
                }))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContainingAll("1,000,000 unknowns", "-Xmx");
    }

    @Test
    void solvesAnEmptySystemAndRefusesAnotherPattern() {
        SymmetricMatrix empty = new SymmetricMatrix(SparsePattern.ofCliques(0, List.of()));
        Ldlt ldlt = analyse(empty);
        assertThat(ldlt.factor(empty, Execution.serial())).isEqualTo(new Inertia(0, 0, 0));
        assertThat(ldlt.solve(new double[0])).isEmpty();
        assertThatThrownBy(() -> ldlt.factor(Matrices.shell(1), Execution.serial()))
                .hasMessageContaining("pattern");
    }

    /** Unconnected, unsupported n by n nets of springs. */
    private static SymmetricMatrix springs(int n, int bodies, DoubleSupplier stiffness) {
        List<int[]> springs = new ArrayList<>();
        IntStream.range(0, bodies * n * n).forEach(v -> {
            if (v % n > 0) {
                springs.add(new int[] {v, v - 1});
            }
            if (v / n % n > 0) {
                springs.add(new int[] {v, v - n});
            }
        });
        SymmetricMatrix matrix = new SymmetricMatrix(SparsePattern.ofCliques(bodies * n * n, springs));
        for (int[] ends : springs) {
            double k = stiffness.getAsDouble();
            matrix.add(ends[0], ends[0], k);
            matrix.add(ends[1], ends[1], k);
            matrix.add(ends[0], ends[1], -k);
        }
        return matrix;
    }

    private static Ldlt analyse(SymmetricMatrix matrix) {
        return Ldlt.analyse(matrix.pattern(), new Cancellation());
    }

    private static double[] random(int size) {
        return new Random(size).doubles(size, -1, 1).toArray();
    }
}

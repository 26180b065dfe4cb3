package dev.brink.ground;

import dev.brink.ground.plane.PlaneFields;
import dev.brink.ground.plane.PlaneStrain;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.ground.strength.MohrCoulomb;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Execution;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Both bounds of a strip footing on one mesh, on one thread and from a cold start. Nearly all of it is the optimiser. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-Xmx3g"})
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@State(Scope.Benchmark)
public class BoundsBenchmark {
    private static final int ACROSS = 100;
    private static final int DOWN = 50;

    @Param({"0", "30"})
    public double friction;

    private Cycle<PlaneFields> cycle;

    @Benchmark
    public void solveTenThousandTriangles() {
        GroundProblem problem =
                Grounds.footing(MohrCoulomb.of(1, friction), 0, 0, 1).withMesh(mesh());
        LimitAnalysis.run(
                PlaneStrain.of(problem, Strategy.DEFAULT),
                Target.singleMesh(),
                Execution.serial(),
                done -> cycle = done);
    }

    @TearDown
    public void report() {
        if (!Double.isFinite(cycle.bracket().gap())) {
            throw new IllegalStateException("a bound is missing: " + cycle.bracket());
        }
        System.out.println(cycle.bracket() + " after " + cycle.iterations() + " iterations");
    }

    /** Graded towards the footing's edge, at x = 0.5. */
    private static Mesh mesh() {
        int under = ACROSS / 5;
        double[] xs = IntStream.rangeClosed(-under, ACROSS - under)
                .mapToDouble(i -> 0.5 + 0.5 * i * Math.abs(i) / (under * under))
                .toArray();
        double[] ys = IntStream.rangeClosed(-DOWN, 0)
                .mapToDouble(j -> 4.0 * j * Math.abs(j) / (DOWN * DOWN))
                .toArray();
        Mesh mesh = Grounds.line(Grounds.grid(xs, ys), "footing", p -> p.y() == 0 && p.x() < 0.5);
        return Grounds.line(mesh, "beside", p -> p.y() == 0 && p.x() > 0.5);
    }
}

package dev.brink.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.ground.Grounds;
import dev.brink.ground.bound.PlaneTheorems;
import dev.brink.ground.bound.StressElement;
import dev.brink.ground.bound.VelocityElement;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.ground.problem.Section;
import dev.brink.ground.strength.MohrCoulomb;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Vectors;
import dev.brink.numeric.sparse.Ldlt;
import dev.brink.numeric.sparse.Matrices;
import dev.brink.numeric.sparse.SymmetricMatrix;
import dev.brink.optimize.Cbf;
import dev.brink.optimize.ConicProblem;
import dev.brink.optimize.Eliminated;
import dev.brink.optimize.InteriorPoint;
import dev.brink.optimize.Outcome;
import dev.brink.optimize.Settings;
import dev.brink.optimize.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The factorisation and the optimiser beside their peers, once the JVM has compiled them. */
final class Solvers {
    private static final double GAP = 1e-6;

    private Solvers() {}

    static void factor() throws IOException, InterruptedException {
        Table table = new Table(
                "matrix", "unknowns", "Brink, s", "CHOLMOD, s", "two threads, s", "entries of L over METIS's");
        factor(table, "200x200 shell", Matrices.shell(200));
        factor(table, "lower bound, 30,000 triangles", Eliminated.matrixLike(lowerBound(30_000, 0)));
    }

    private static void factor(Table table, String name, SymmetricMatrix matrix)
            throws IOException, InterruptedException {
        Ldlt ldlt = Ldlt.analyse(matrix.pattern(), new Cancellation());
        double one = leastSeconds(8, () -> ldlt.factor(matrix, Execution.serial()));
        double two = leastSeconds(5, () -> ldlt.factor(matrix, new Execution(2, new Cancellation())));
        Matrices.write(matrix, Timed.FOLDER.resolve("matrix"));
        double[] theirs = Timed.lastNumbers(Timed.run(1, "./cholmod matrix").output(), 3);
        double[] ones =
                DoubleStream.generate(() -> 1).limit(matrix.pattern().size()).toArray();
        assertThat(Vectors.dot(ones, ldlt.solve(ones))).isCloseTo(theirs[2], withinPercentage(1e-7));
        table.row(name, ones.length, one, theirs[0], two, Matrices.fill(matrix) / theirs[1]);
    }

    static void conic() throws IOException, InterruptedException {
        Table table = new Table("triangles", "φ", "Brink, s", "iterations", "ECOS, s", "times faster", "ECOS's ending");
        solve(lowerBound(10_000, 15));
        for (int triangles : new int[] {10_000, 30_000}) {
            for (int friction : new int[] {0, 30}) {
                ConicProblem problem = lowerBound(triangles, friction);
                long start = System.nanoTime();
                Solution ours = solve(problem);
                double seconds = (System.nanoTime() - start) / 1e9;
                Files.writeString(
                        Timed.FOLDER.resolve("problem.cbf"),
                        Cbf.lines(problem, List.of()).orElseThrow().collect(Collectors.joining()));
                double[] theirs = Timed.lastNumbers(
                        Timed.run(1, "./ecos problem.cbf " + GAP).output(), 3);
                assertThat(ours.outcome()).isEqualTo(Outcome.SOLVED);
                assertThat(ours.objective()).isCloseTo(theirs[2], withinPercentage(theirs[1] == 0 ? 0.01 : 1));
                table.row(
                        triangles,
                        friction + "°",
                        seconds,
                        ours.iterations(),
                        theirs[0],
                        theirs[0] / seconds,
                        theirs[1] == 0 ? "solved" : "flag " + (int) theirs[1]);
            }
        }
    }

    private static Solution solve(ConicProblem problem) {
        return InteriorPoint.solve(problem, Settings.DEFAULT.withGap(GAP), Execution.serial(), progress -> {});
    }

    /** Of a rough strip footing, with linear stresses, on a grid that is graded towards its edge at x = 0.5. */
    private static ConicProblem lowerBound(int triangles, double friction) {
        int down = (int) Math.round(Math.sqrt(triangles / 4.0));
        int under = 2 * down / 5;
        double[] xs = IntStream.rangeClosed(-under, 2 * down - under)
                .mapToDouble(i -> 0.5 + 0.5 * i * Math.abs(i) / (under * under))
                .toArray();
        double[] ys = IntStream.rangeClosed(-down, 0)
                .mapToDouble(j -> 4.0 * j * Math.abs(j) / (down * down))
                .toArray();
        Mesh mesh = Grounds.line(Grounds.grid(xs, ys), "footing", p -> p.y() == 0 && p.x() < 0.5);
        mesh = Grounds.line(mesh, "beside", p -> p.y() == 0 && p.x() > 0.5);
        GroundProblem problem =
                Grounds.footing(MohrCoulomb.of(1, friction), 0, 0, 1).withMesh(mesh);
        return PlaneTheorems.of(new Section(problem), StressElement.LINEAR, VelocityElement.QUADRATIC)
                .statics()
                .get()
                .seeking();
    }

    private static double leastSeconds(int runs, Runnable work) {
        return IntStream.range(0, runs)
                .mapToDouble(run -> {
                    long start = System.nanoTime();
                    work.run();
                    return (System.nanoTime() - start) / 1e9;
                })
                .min()
                .orElseThrow();
    }
}

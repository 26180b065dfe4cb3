package dev.brink.structure.shell;

import static dev.brink.structure.Specimens.WALL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Rotation;
import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;
import dev.brink.structure.Specimens;
import dev.brink.structure.Tangents;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.element.Element;
import dev.brink.structure.material.Hardening;
import dev.brink.structure.material.VonMises;
import dev.brink.structure.solve.LinearStatic;
import dev.brink.structure.system.Assembler;
import dev.brink.structure.system.Loading;
import dev.brink.structure.system.Restraint;
import dev.brink.structure.system.Structure;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every shell element must do, on seeded random shapes. */
@ParameterizedClass(name = "{0} corners")
@ValueSource(ints = {3, 4})
class ElementContractTest {
    private static final int TRIALS = 12;

    @Parameter
    int corners;

    private final Random random = new Random(7);

    @Test
    void hasExactlySixMotionsWithoutEnergy() {
        for (int trial = 0; trial < TRIALS; trial++) {
            Vec3[] points = trial == 0
                    ? Arrays.copyOf(new Vec3[] {Vec3.ZERO, Vec3.X, new Vec3(1, 1, 0), Vec3.Y}, corners)
                    : Specimens.cell(random, corners);
            double[] stiffness = Specimens.element(points, WALL)
                    .respond(Configuration.undeformed(corners), null)
                    .stiffness();
            var eigen = DecompositionFactory_DDRM.eig(6 * corners, false, true);
            eigen.decompose(DMatrixRMaj.wrap(6 * corners, 6 * corners, stiffness));
            double[] values = IntStream.range(0, 6 * corners)
                    .mapToDouble(i -> eigen.getEigenvalue(i).real)
                    .sorted()
                    .toArray();
            assertThat(Arrays.copyOf(values, 6)).containsExactly(new double[6], within(1e-11));
            assertThat(values[6]).isGreaterThan(0.02 * WALL.flexuralRigidity());
        }
    }

    @Test
    void feelsNoRigidMotionEvenFarFromTheOrigin() {
        for (int trial = 0; trial < TRIALS; trial++) {
            Vec3 offset = Specimens.vector(random, 1e6);
            Vec3[] points =
                    Stream.of(Specimens.cell(random, corners)).map(offset::plus).toArray(Vec3[]::new);
            Configuration rest = Configuration.undeformed(corners);
            Configuration moved = rest.moved(
                    Specimens.rigidMotion(points, rest, Specimens.vector(random, 3), Specimens.vector(random, 10)));
            assertThat(Vectors.norm(Specimens.element(points, WALL).force(moved)))
                    .isLessThan(1e-11);
        }
    }

    @Test
    void carriesItsForcesRoundWithARigidMotion() {
        for (int trial = 0; trial < TRIALS; trial++) {
            Vec3[] points = Specimens.cell(random, corners);
            ShellElement element = Specimens.element(points, WALL);
            Configuration bent = Configuration.undeformed(corners).moved(Specimens.noise(random, corners, 0.05));
            Vec3 spin = Specimens.vector(random, 3);
            double[] before = element.force(bent);
            double[] after = element.force(bent.moved(Specimens.rigidMotion(points, bent, spin, Vec3.X)));
            for (int at = 0; at < before.length; at += 3) {
                assertThat(Rotation.of(spin).apply(Vec3.at(before, at)).distanceTo(Vec3.at(after, at)))
                        .isLessThan(1e-10);
            }
        }
    }

    @Test
    void hasTheTangentThatFiniteDifferencesGive() {
        for (int trial = 0; trial < TRIALS; trial++) {
            Vec3[] points = Specimens.cell(random, corners);
            Configuration bent = Configuration.undeformed(corners).moved(Specimens.noise(random, corners, 0.08));
            Tangents.assertConsistent(
                    Specimens.element(points, WALL),
                    bent.moved(Specimens.rigidMotion(points, bent, Specimens.vector(random, 2), Vec3.Y)),
                    1e-7);
        }
    }

    @Test
    void doesNotDependOnWhichCornerIsFirstOrWhichFaceIsUp() {
        for (int trial = 0; trial < TRIALS; trial++) {
            Vec3[] points = Specimens.cell(random, corners);
            Configuration bent = Configuration.undeformed(corners).moved(Specimens.noise(random, corners, 0.08));
            double[] expected = Specimens.element(points, WALL).force(bent);
            int first = 1 + trial % (corners - 1);
            int sense = trial % 2 == 0 ? 1 : -1;
            int[] nodes = IntStream.range(0, corners)
                    .map(i -> Math.floorMod(first + sense * i, corners))
                    .toArray();
            Vec3[] reordered =
                    Arrays.stream(nodes).mapToObj(node -> points[node]).toArray(Vec3[]::new);
            double[] force = new ShellElement(
                            nodes,
                            reordered,
                            Specimens.vector(random, 1),
                            WALL,
                            Collections.nCopies(3, Side.PLAIN),
                            new Templates())
                    .force(bent);
            for (int i = 0; i < force.length; i++) {
                assertThat(force[i]).isCloseTo(expected[6 * nodes[i / 6] + i % 6], within(1e-10));
            }
        }
    }

    /** A patch test: the exact field of constant strain and curvature leaves no force on the inner nodes. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 0.3})
    void reproducesConstantStrainAndCurvature(double thickness) {
        ShellSection wall = ShellSection.elastic(1000, 0.3, thickness);
        Mesh mesh = Specimens.grid(
                3,
                3,
                corners,
                (u, v) -> new Vec3(u + 0.07 * random.nextGaussian(), v + 0.05 * random.nextGaussian(), 0));
        double[] motion = new double[6 * mesh.nodeCount()];
        for (int node = 0; node < mesh.nodeCount(); node++) {
            double x = mesh.node(node).x();
            double y = mesh.node(node).y();
            new Vec3(x + 2 * y, 4 * x - 3 * y, x * x + 3 * x * y - 2 * y * y).store(motion, 6 * node);
            new Vec3(3 * x - 4 * y, -(2 * x + 3 * y), 1).store(motion, 6 * node + 3);
        }
        Configuration exact = Configuration.small(motion);
        List<Element> elements = Specimens.elements(mesh, wall);
        List<Restraint> edge = Specimens.hold(
                mesh, point -> !List.of(5, 6, 9, 10).contains(mesh.nodes().indexOf(point)), 0, 1, 2, 3, 4, 5);
        Assembler assembler = new Assembler(
                new Structure(mesh.nodes(), elements, edge),
                new Loading(new double[motion.length], List.of()),
                Execution.serial());
        assertThat(Vectors.norm(assembler.balance(elements, exact, 0).residual()))
                .isLessThan(1e-12 * 1000 * thickness);

        List<ShellElement> shells =
                elements.stream().map(ShellElement.class::cast).toList();
        double stretching = 1000 * thickness / (1 - 0.09);
        double bending = wall.flexuralRigidity();
        for (Resultants found :
                new Recovery(mesh, shells, new int[mesh.cellCount()], Set.of()).resultants(shells, exact)) {
            assertThat(found.membrane().xx()).isCloseTo(stretching * (1 - 0.9), withinPercentage(1e-7));
            assertThat(found.membrane().xy()).isCloseTo(stretching * 0.35 * 6, withinPercentage(1e-7));
            assertThat(found.bending().yy()).isCloseTo(bending * (4 - 0.6), withinPercentage(1e-7));
            assertThat(found.bending().xy()).isCloseTo(bending * 0.35 * -6, withinPercentage(1e-7));
            assertThat(found.shear().norm()).isLessThan(1e-7 * bending);
        }
    }

    /** Timoshenko and Woinowsky-Krieger: a clamped square under a central force deflects by 0.00561 PL²/D. */
    @Test
    void doesNotLockWhenVeryThin() {
        ShellSection foil = ShellSection.elastic(1e9, 0.3, 1e-4);
        Mesh mesh = Specimens.grid(24, 24, corners, (u, v) -> new Vec3(u, v, 0));
        int centre = mesh.nodeCount() / 2;
        double[] load = new double[6 * mesh.nodeCount()];
        load[6 * centre + 2] = 1;
        Structure plate = new Structure(
                mesh.nodes(),
                Specimens.elements(mesh, foil),
                Specimens.hold(mesh, p -> p.x() % 1 == 0 || p.y() % 1 == 0, 0, 1, 2, 3, 4, 5));
        Configuration solved = LinearStatic.solve(
                        new Assembler(plate, new Loading(load, List.of()), Execution.serial()))
                .state()
                .configuration();
        assertThat(solved.displacement(centre).z() * foil.flexuralRigidity()).isCloseTo(0.00561, withinPercentage(1.5));
    }

    /** Rolled onto a cylinder about any axis, a cell's membrane feels only terms of the fourth order. */
    @Test
    void rollsUpWithoutStretching() {
        Vec3[] flat = IntStream.range(0, corners)
                .mapToObj(i -> Rotation.of(Vec3.Z.times(0.4 + 2 * Math.PI * i / corners + 0.2 * random.nextGaussian()))
                        .apply(Vec3.X))
                .toArray(Vec3[]::new);
        ShellElement foil = Specimens.element(flat, ShellSection.elastic(1, 0.3, 1e-9));
        DoubleUnaryOperator force = curvature -> {
            double[] motion = new double[6 * corners];
            for (int i = 0; i < corners; i++) {
                double angle = curvature * flat[i].x();
                new Vec3(Math.sin(angle) / curvature - flat[i].x(), 0, (1 - Math.cos(angle)) / curvature)
                        .store(motion, 6 * i);
                motion[6 * i + 4] = -angle;
            }
            return Vectors.norm(foil.force(Configuration.undeformed(corners).moved(motion)));
        };
        assertThat(force.applyAsDouble(0.1) / force.applyAsDouble(0.05)).isCloseTo(16, withinPercentage(5));
    }

    /** Both membranes take a rectangle's pure bending with its exact energy, however long the rectangle is. */
    @ParameterizedTest
    @ValueSource(doubles = {0.25, 1, 8})
    void bendsInItsPlaneWithTheExactEnergy(double length) {
        Mesh mesh = Specimens.grid(1, 1, corners, (u, v) -> new Vec3(length * (u - 0.5), v - 0.5, 0));
        double energy = 0;
        double[] motion = new double[24];
        for (int node = 0; node < 4; node++) {
            Vec3 p = mesh.node(node);
            new Vec3(-p.x() * p.y(), p.x() * p.x() / 2, 0).store(motion, 6 * node);
            motion[6 * node + 5] = p.x();
        }
        for (Element element : Specimens.elements(mesh, ShellSection.elastic(12, 0, 1))) {
            double[] force = element.force(Configuration.small(motion));
            for (int i = 0; i < force.length; i++) {
                energy += force[i] * motion[6 * element.nodes()[i / 6] + i % 6] / 2;
            }
        }
        assertThat(energy).isCloseTo(length / 2, withinPercentage(1e-9));
    }

    @Test
    void hasAConsistentTangentWhileItYields() {
        VonMises metal = new VonMises(1000, 0.3, new Hardening(new double[] {0, 0.02}, new double[] {3, 5}, 10));
        ShellSection wall = new ShellSection(1000, 0.3, 0.1, new Layers(metal, 5));
        for (int trial = 0; trial < TRIALS; trial++) {
            Configuration first = Configuration.undeformed(corners).moved(Specimens.noise(random, corners, 0.01));
            ShellElement yielded =
                    Specimens.element(Specimens.cell(random, corners), wall).committed(first);
            assertThat(Arrays.stream(yielded.yieldedShares()).sum()).isPositive();
            Tangents.assertConsistent(yielded, first.moved(Specimens.noise(random, corners, 0.005)), 1e-5);
        }
    }
}

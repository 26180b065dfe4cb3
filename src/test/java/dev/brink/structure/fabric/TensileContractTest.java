package dev.brink.structure.fabric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;
import dev.brink.structure.Specimens;
import dev.brink.structure.Tangents;
import dev.brink.structure.element.Configuration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What membranes and bars must do, on seeded random shapes. */
class TensileContractTest {
    private static final Weave WEAVE = new Weave(1000, 600, 0.4, 40);

    private final Random random = new Random(11);

    private Membrane membrane(int[] nodes, Vec3[] points, Vec3 warp) {
        return new Membrane(
                nodes,
                Arrays.stream(nodes).mapToObj(node -> points[node]).toArray(Vec3[]::new),
                new Cloth(WEAVE, new PlaneTensor(3, 2, 0), point -> warp));
    }

    @Test
    void aMembraneHasAConsistentTangentWhetherTautWrinkledOrSlack() {
        Set<Weave.Regime> seen = new HashSet<>();
        for (int trial = 0; trial < 100; trial++) {
            Membrane membrane = membrane(new int[] {0, 1, 2}, Specimens.cell(random, 3), Specimens.vector(random, 1));
            Configuration moved = Configuration.undeformed(3).moved(Specimens.noise(random, 3, 0.02));
            Weave.Regime regime = membrane.carried(moved).regime();
            seen.add(regime);
            if (regime == Weave.Regime.SLACK) {
                assertThat(Vectors.norm(membrane.force(moved))).isZero();
            } else {
                Tangents.assertConsistent(membrane, moved, 1e-4);
            }
            Tangents.assertConsistent(membrane.forming(moved), Configuration.undeformed(3), 1e-7);
        }
        assertThat(seen).hasSize(3);
    }

    @Test
    void aMembraneKeepsItsStressThroughARigidMotionAndAnyOrderOfCorners() {
        for (int trial = 0; trial < 30; trial++) {
            Vec3 offset = Specimens.vector(random, 1e6);
            Vec3[] points =
                    Stream.of(Specimens.cell(random, 3)).map(offset::plus).toArray(Vec3[]::new);
            Vec3 warp = Specimens.vector(random, 1);
            Configuration bent = Configuration.undeformed(3).moved(Specimens.noise(random, 3, 0.01));
            Configuration turned = bent.moved(Specimens.rigidMotion(points, bent, Specimens.vector(random, 3), Vec3.Z));
            PlaneTensor before =
                    membrane(new int[] {0, 1, 2}, points, warp).carried(bent).stress();
            PlaneTensor after =
                    membrane(new int[] {1, 2, 0}, points, warp).carried(turned).stress();
            assertThat(new double[] {after.xx(), after.yy(), after.xy()})
                    .containsExactly(new double[] {before.xx(), before.yy(), before.xy()}, within(1e-8));
        }
    }

    @Test
    void settlingKeepsTheForces() {
        Configuration moved = Configuration.undeformed(3).moved(Specimens.noise(random, 3, 0.05));
        Membrane forming =
                membrane(new int[] {0, 1, 2}, Specimens.cell(random, 3), Vec3.X).forming(Configuration.undeformed(3));
        assertThat(forming.settled(moved).force(moved)).containsExactly(forming.force(moved), within(1e-11));
    }

    /** The conditions of tension-field theory: no compression, no stretch left over, and no work on the wrinkles. */
    @Test
    void aWeaveNeverPushesAndOnlyWrinklesAcrossItsTension() {
        for (int trial = 0; trial < 2000; trial++) {
            Vec3 strain = Specimens.vector(random, 0.01);
            Vec3 s = WEAVE.stress(Vec3.ZERO, strain).value();
            Vec3 rest =
                    strain.minus(new Vec3((s.x() - 0.4 * s.y()) / 1000, s.y() / 600 - 0.4 * s.x() / 1000, s.z() / 40));
            PlaneTensor stress = new PlaneTensor(s.x(), s.y(), s.z());
            PlaneTensor wrinkles = new PlaneTensor(rest.x(), rest.y(), rest.z() / 2);
            assertThat(stress.mean() - stress.radius()).isGreaterThan(-1e-10);
            assertThat(wrinkles.mean() + wrinkles.radius()).isLessThan(1e-10);
            assertThat(s.dot(rest)).isCloseTo(0, within(1e-10));
        }
    }

    @Test
    void aCableGoesSlackAndAStrutDoesNot() {
        Vec3[] ends = {Vec3.ZERO, new Vec3(0, 3, 4)};
        Configuration shortened =
                Configuration.undeformed(2).moved(new double[] {0, 0.03, 0.04, 0, 0, 0, 0, 0, 0, 0, 0, 0});
        Bar strut = new Bar(new int[] {0, 1}, ends, new Bar.Kind(1000, 0, false));
        assertThat(strut.tension(shortened)).isCloseTo(-10, within(1e-10));
        assertThat(new Bar(new int[] {0, 1}, ends, new Bar.Kind(1000, 4, true)).tension(shortened))
                .isZero();

        Configuration moved = Configuration.undeformed(2).moved(Specimens.noise(random, 2, 0.1));
        Tangents.assertConsistent(strut, moved, 1e-7);
        Tangents.assertConsistent(new Bar(new int[] {0, 1}, ends, new Bar.Kind(1000, 200, true)), moved, 1e-6);
    }
}

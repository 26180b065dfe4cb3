package dev.brink.structure.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.structure.Specimens;
import dev.brink.structure.material.VonMises.Memory;
import dev.brink.structure.material.VonMises.Update;
import java.util.Random;
import org.junit.jupiter.api.Test;

class VonMisesTest {
    private static final Hardening TABLE =
            new Hardening(new double[] {0, 0.001, 0.02, 0.021}, new double[] {200, 200, 300, 900}, 0);
    private static final VonMises STEEL = new VonMises(200e3, 0.3, TABLE);

    @Test
    void aBarInTensionFollowsItsTable() {
        double plastic = 0.0105;
        Vec3 strain = new Vec3(250 / 200e3 + plastic, -0.3 * 250 / 200e3 - plastic / 2, 0);
        Update update = STEEL.update(strain, Memory.VIRGIN);
        assertThat(update.stress().distanceTo(new Vec3(250, 0, 0))).isLessThan(1e-9);
        assertThat(update.memory().equivalent()).isCloseTo(plastic, within(1e-14));

        Update unloaded = STEEL.update(new Vec3(plastic, -plastic / 2, 0), update.memory());
        assertThat(unloaded.stress().norm()).isLessThan(1e-9);
        assertThat(unloaded.memory()).isEqualTo(update.memory());
    }

    @Test
    void shearYieldsAtOneOverRootThree() {
        VonMises perfect = new VonMises(200e3, 0.3, Hardening.linear(300, 0));
        assertThat(perfect.update(new Vec3(0, 0, 0.5), Memory.VIRGIN).stress().z())
                .isCloseTo(300 / Math.sqrt(3), within(1e-9));
    }

    @Test
    void anyHistoryStaysOnOrInsideTheSurfaceWithAConsistentTangent() {
        Random random = new Random(5);
        for (int history = 0; history < 100; history++) {
            Memory memory = Memory.VIRGIN;
            Vec3 strain = Vec3.ZERO;
            for (int step = 0; step < 10; step++) {
                strain = strain.plus(Specimens.vector(random, Math.pow(10, -4 + 2.5 * random.nextDouble())));
                Update update = STEEL.update(strain, memory);
                double use = new PlaneTensor(
                                        update.stress().x(),
                                        update.stress().y(),
                                        update.stress().z())
                                .vonMises()
                        / TABLE.stress(update.memory().equivalent());
                assertThat(use).isBetween(update.memory().equals(memory) ? 0 : 1 - 1e-9, 1 + 1e-9);

                Vec3 nudge = Specimens.vector(random, 1e-9);
                Vec3 change = STEEL.update(strain.plus(nudge), memory)
                        .stress()
                        .minus(STEEL.update(strain.minus(nudge), memory).stress());
                assertThat(change.times(0.5).distanceTo(update.tangent().times(nudge)))
                        .isLessThan(1e-9);
                memory = update.memory();
            }
        }
    }
}

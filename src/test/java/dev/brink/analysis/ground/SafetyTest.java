package dev.brink.analysis.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.io.ModelEdits;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.numeric.Execution;
import dev.brink.result.Output;
import dev.brink.result.Result;
import dev.brink.result.Status;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SafetyTest {
    private static Result safety(String example, String changes) {
        return Runs.run(Runs.example(example, changes), "safety");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 40})
    void undrainedClayIsAsSafeAsPrandtlsPressureOverTheLoad(double factor) {
        Result result = safety("strip-footing", "pressure=(2 + pi)/" + factor);

        Runs.assertBrackets(result, factor);
        assertThat(result.message()).startsWith("The factor of safety on strength is between");
        assertThat(result.outputs()).map(output -> output.quantity().key()).contains("residual_yield", "residual_flow");
    }

    /** The wall pushes with Kp = 3, which is that of 30°. */
    @Test
    void sandFailsWhereItsReducedCoefficientMeetsTheThrust() {
        Model wall = Runs.model("""
                soils: {sand: {type: mohr-coulomb, c: 0, phi: 40, unit_weight: 2}}
                regions: {bank: {soil: sand, corners: [[0, 0], [0, -1], [4, -1], [4, 0]]}}
                bodies: {wall: {at: bank.edge1, roughness: 0, moves: x}}
                supports: {rock: {type: rigid, at: [bank.edge2, bank.edge3]}}
                loads: {weight: {type: gravity}, push: {type: resultant, body: wall, force: [3, 0]}}
                analyses: {safety: {type: safety, gap: 0.03}}
                """);
        Result result = Runs.run(wall);

        Runs.assertBrackets(result, Math.tan(Math.toRadians(40)) / Math.tan(Math.toRadians(30)));
        assertThat(result.frames().get(result.frames().size() - 1).field("sxx")).isPresent();
    }

    /** A wedge of strong rock on a joint that rises at 30° from the toe of a cut 10 m high. */
    private static Model wedge(double c) {
        return Runs.model("""
                soils: {rock: {type: mohr-coulomb, c: 5000, phi: 40, unit_weight: 25}}
                regions: {cut: {soil: rock, corners: [[0, -2], [25, -2], [25, 10], [0, 10]]}}
                lines: {crack: {through: [[0, 0], [10*sqrt(3), 10]]}}
                interfaces: {joint: {at: crack, c: %s, phi: 25}}
                supports: {far: {type: fixed, at: [cut.edge1, cut.edge2]}}
                loads: {weight: {type: gravity}}
                analyses: {safety: {type: safety}}
                """.formatted(c));
    }

    private static double ofWedge(double c) {
        double weight = 25 * 50 * Math.sqrt(3);
        return (20 * c + weight * Math.sqrt(3) / 2 * Math.tan(Math.toRadians(25))) / (weight / 2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 40})
    void aWedgeOnAJointHasTheFactorOfItsForces(double c) {
        Runs.assertBrackets(Runs.run(wedge(c)), ofWedge(c));
    }

    @Test
    void aKeptMeshIsSolvedTightlyEnoughForGradients() {
        Scope scope = new Scope(wedge(40));
        Result first = Runs.run(wedge(40));
        Result result = GroundStudy.runOn(first.frames().get(0).mesh(), scope, "safety", Execution.serial());

        assertThat(result.output("lower").orElseThrow()).isCloseTo(ofWedge(40), within(3e-5));
        assertThat(result.output("upper").orElseThrow()).isCloseTo(ofWedge(40), within(3e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pressure=0 & gamma=18 & phi=30 | No collapse
            pressure=1000                  | collapses even with 100 times
            """)
    void theEndsOfTheRangeAreWords(String changes, String words) {
        Result result = safety("strip-footing", changes);

        assertThat(result.status()).isEqualTo(Status.COMPLETED);
        assertThat(result.message()).contains(words);
        assertThat(result.outputs()).noneMatch(output -> output.role() == Output.Role.ANSWER);
    }

    @Test
    void aThinWeakSeamIsNoStrongerThanAJointAlongIt() {
        String slope = """
                soils:
                  firm: {type: mohr-coulomb, c: 28, phi: 20, unit_weight: 19}
                  weak: {type: mohr-coulomb, c: 0, phi: 10, unit_weight: 19}
                regions:
                  bank: {soil: firm, corners: [[0, 6], [60, 6], [60, 19], [44, 19], [20, 7], [0, 7]]}
                  seam: {soil: firm, corners: [[0, 5.5], [60, 5.5], [60, 6], [0, 6]]}
                  base: {soil: firm, corners: [[0, 0], [60, 0], [60, 5.5], [0, 5.5]]}
                supports:
                  far: {type: fixed, at: [bank.edge2, bank.edge6, seam.edge2, seam.edge4, base.edge1, base.edge2, base.edge4]}
                loads: {weight: {type: gravity}}
                analyses: {safety: {type: safety, gap: 0.05}}
                """;
        Result seam = Runs.run(ModelEdits.set(Runs.model(slope), "regions.seam.soil", "weak"));
        Result joint = Runs.run(Runs.model(slope + "interfaces: {bed: {at: seam.edge1, c: 0, phi: 10}}"));

        assertThat(List.of(seam.status(), joint.status())).containsOnly(Status.COMPLETED);
        // The joint's slip is open to the seam too, and the seam is thin beside the slope.
        double jointed = joint.output("upper").orElseThrow();
        assertThat(seam.output("lower").orElseThrow()).isBetween(0.85 * jointed, jointed);
    }
}

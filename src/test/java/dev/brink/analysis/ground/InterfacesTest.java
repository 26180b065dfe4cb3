package dev.brink.analysis.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.brink.analysis.Analyses;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.numeric.Cancellation;
import dev.brink.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterfacesTest {
    private static final double TAN20 = Math.tan(Math.toRadians(20));

    /** A block 2 m wide and 3 m high, of 150 kN, on ground that is far stronger than their contact. */
    private static Result block(String contact, String loads, String analysis) {
        return Runs.run(Runs.model("""
                soils: {rock: {type: mohr-coulomb, c: 1e4, phi: 40, unit_weight: 25}}
                regions: {bed: {soil: rock, corners: [[-4, 0], [-4, -3], [4, -3], [4, 0]]}}
                bodies: {pier: {corners: [[-1, 0], [1, 0], [1, 3], [-1, 3]], unit_weight: 25}}
                interfaces: {sole: {at: pier.edge1, %s}}
                supports: {far: {type: fixed, at: [bed.edge1, bed.edge2, bed.edge3]}}
                loads: {weight: {type: gravity}, %s}
                analyses: {push: {type: collapse, multiply: push, gap: 0.02, %s}}
                """.formatted(contact, loads, analysis)));
    }

    private static final String LOW = "push: {type: resultant, body: pier, force: [1, 0], through: [0, 0]}";

    @Test
    void aBlockSlidesAtItsAdhesionAndFriction() {
        Runs.assertBrackets(block("c: 5, phi: 20", LOW, ""), 10 + 150 * TAN20);
    }

    @Test
    void theCriticalCoefficientOfABlockIsItsFriction() {
        Runs.assertBrackets(block("c: 0, phi: 20", "push: {type: earthquake, kh: 1}", ""), TAN20);
    }

    @Test
    void aBlockInWaterIsLiftedAndPushed() {
        String water = ", dam: {type: water, unit_weight: 10, through: [[-1, 2], [1, 0.5]]}";
        double uplift = 10 * 2 * (2 + 0.5) / 2;

        Runs.assertBrackets(block("c: 0, phi: 20", LOW + water, ""), (150 - uplift) * TAN20 - 10 * (4 - 0.25) / 2);
    }

    @ParameterizedTest
    @CsvSource({"0, 50", "30, 70"})
    void aBlockTopplesAgainstItsWeightAndWhatItsSoleBearsInTension(double tension, double force) {
        String high = "push: {type: resultant, body: pier, force: [1, 0], through: [0, 3]}";

        // The toe crushes over a few millimetres, which takes up to half a per cent off the lever.
        Result result = block("c: 5000, phi: 30, tensile_strength: " + tension, high, "");
        assertThat(result.output("lower").orElseThrow()).isBetween(0.975 * force, force);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set: ec7-da1-1, favourable: weight, variable: push | 1    | 1   | 1.5
            set: ec7-da1-2, variable: push                     | 1.25 | 1   | 1.3
            set: ec7-da3                                       | 1.25 | 1   | 1.35
            set: ec7-equ, favourable: weight                   | 1.25 | 0.9 | 1.1
            on_cohesion: 2, on_friction: 2, on_variable: 3, variable: push | 2 | 1 | 3
            """)
    void partialFactorsDivideStrengthsAndMultiplyLoads(String factors, double strength, double weight, double push) {
        Result result = block("c: 5, phi: 20", LOW, "factors: {" + factors + "}");

        Runs.assertBrackets(result, (10 + weight * 150 * TAN20) / strength / push);
    }

    /** A sample in compression, with a joint at 60° to its ends. */
    @ParameterizedTest
    @CsvSource({"10, 20, cubic-discontinuous", "10, 0, quadratic", "500, 40, quadratic-discontinuous"})
    void aJointedSampleIsAsStrongAsJaegerSays(double c, double phi, String velocities) {
        Result result = Runs.run(Runs.model("""
                soils: {rock: {type: mohr-coulomb, c: 100, phi: 30}}
                regions: {core: {soil: rock, corners: [[0, 0], [1, 0], [1, 3], [0, 3]]}}
                lines: {crack: {through: [[0, 0.5], [1, 0.5 + sqrt(3)]]}}
                interfaces: {joint: {at: crack, c: %s, phi: %s}}
                supports: {platen: {type: rigid, at: core.edge1, roughness: 0}}
                loads: {press: {type: surface, at: core.edge3, pressure: 1}}
                analyses: {crush: {type: collapse, multiply: press, method: {velocities: %s}}}
                """.formatted(c, phi, velocities)));
        double alongJoint = c / (Math.sqrt(3) / 4 - Math.tan(Math.toRadians(phi)) / 4);

        Runs.assertBrackets(result, Math.min(alongJoint, 200 * Math.sqrt(3)));
    }

    @Test
    void aDeepPlateInClayHasMeyerhofsFactor() {
        Runs.assertBrackets(Runs.run(Runs.model("""
                soils: {clay: {type: tresca, c: 1}}
                regions: {ground: {soil: clay, corners: [[0, -2], [2, -2], [2, 2], [0, 2]]}}
                lines: {plate: {through: [[0, 0], [0.5, 0]]}}
                bodies: {anchor: {at: plate, moves: y}}
                supports:
                  centre: {type: symmetry, at: ground.edge4, normal: x}
                  far: {type: fixed, at: [ground.edge1, ground.edge2, ground.edge3]}
                loads: {pull: {type: resultant, body: anchor, force: [0, 0.5]}}
                analyses: {out: {type: collapse, multiply: pull, gap: 0.02}}
                """)), 2 + 3 * Math.PI);
    }

    @Test
    void soilThatDoesNotDilateHasDavissStrength() {
        double phi = Math.atan(Math.sin(Math.toRadians(30)));

        Runs.assertBrackets(
                Runs.run("retaining-wall", "soils.sand.dilation=0"), (1 + Math.sin(phi)) / (1 - Math.sin(phi)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a: {corners: [[0, 1], [1, 1], [1, 2]]}                                          | bodies.a.corners: it has no length
            a: {corners: [[0, 0], [1, 0], [1, 2]]}, b: {corners: [[1, 0], [2, 0], [1, 2]]} | bodies.b: it meets another block
            a: {at: bed.edge4, unit_weight: 3}                                              | bodies.a.unit_weight: only a block
            bed: {corners: [[0, 0], [1, 0], [1, 2]]}                                        | bodies.bed: one of the regions
            """)
    void badBlocksAreRefused(String bodies, String message) {
        Model model = Runs.model("""
                soils: {rock: {type: tresca, c: 1}}
                regions: {bed: {soil: rock, corners: [[-4, 0], [-4, -3], [4, -3], [4, 0]]}}
                bodies: {%s}
                """.formatted(bodies));

        assertThatThrownBy(() -> Analyses.preview(model, new Cancellation()))
                .isInstanceOf(InvalidModelException.class)
                .hasMessageStartingWith(message);
    }
}

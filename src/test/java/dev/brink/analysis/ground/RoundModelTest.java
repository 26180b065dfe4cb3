package dev.brink.analysis.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.ground.check.Residual;
import dev.brink.model.InvalidModelException;
import dev.brink.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundModelTest {
    private static final String CYLINDER = """
            idealisation: axisymmetric
            soils: {clay: {type: mohr-coulomb, c: 10, phi: 0, unit_weight: 0}}
            regions: {sample: {soil: clay, corners: [[0, 0], [2, 0], [2, 6], [0, 6]]}}
            bodies: {cap: {corners: [[0, 6], [2, 6], [2, 7], [0, 7]], unit_weight: 5, roughness: 0}}
            supports: {table: {type: rigid, at: sample.edge1, roughness: 0}}
            analyses: {collapse: {type: collapse, multiply: push, measures: force}}
            loads:
              weight: {type: gravity}
              push: {type: resultant, body: cap, force: [0, -1]}
            """;

    @Test
    void aRoundBlockWeighsWhatItSweeps() {
        Result result = Runs.run(Runs.model(CYLINDER));
        Runs.assertBrackets(result, (2 * 10 - 5) * Math.PI * 2 * 2);
        assertThat(result.output("base_resistance").orElseThrow())
                .isCloseTo(2 * 10 * Math.PI * 2 * 2, withinPercentage(0.01));
        assertThat(result.outputs().get(0).quantity().unit()).isEqualTo("kN");
    }

    @Test
    void waterBuoysARoundBlockByWhatItSweeps() {
        String flooded = CYLINDER + "  lake: {type: water, through: [[0, 9]], unit_weight: 2}\n";
        Result result = Runs.run(Runs.model(flooded.replace("unit_weight: 0", "unit_weight: 2")));
        Runs.assertBrackets(result, (2 * 10 - (5 - 2)) * Math.PI * 2 * 2);
    }

    @Test
    void theBaseAndTheShaftOfAPileShareItsLoad() {
        Result result = Runs.run("pile", "m=1 & shaft_adhesion=0.5");
        double adhesion = 0.5 * 1.5 * Math.PI;
        double base = result.output("base_resistance").orElseThrow();
        double shaft = result.output("shaft_resistance").orElseThrow();
        assertThat(shaft).isBetween(0.97 * adhesion, (1 + Residual.TOLERANCE) * adhesion);
        assertThat(base + shaft)
                .isCloseTo(adhesion + result.output("lower").orElseThrow() * 2 * Math.PI / 4, withinPercentage(0.001));
    }

    @Test
    void aPileOfNoDepthIsACircularFooting() {
        Runs.assertBrackets(Runs.run("pile", "embedment=0 & base_adhesion=0 & B=3 & c0=40"), 5.689);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'lean: {type: resultant, body: cap, force: [1, -1]}' | sideways",
                "'lean: {type: resultant, body: cap, moment: 1}' | cannot be turned",
                "'lean: {type: earthquake, kh: 0.1}' | sideways"
            })
    void whatIsNotRoundIsRefused(String load, String cause) {
        assertThatThrownBy(() -> Runs.run(Runs.model(CYLINDER + "  " + load + "\n")))
                .isInstanceOf(InvalidModelException.class)
                .hasMessageContaining(cause);
    }
}

package dev.brink.analysis.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.brink.io.ModelEdits;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.shape.RecordShape;
import dev.brink.result.Frame;
import dev.brink.result.Overlay;
import dev.brink.result.Result;
import dev.brink.result.Status;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WaterTest {
    /** A smooth wall 4 m high. The base is smooth too, so that Rankine's stresses are exact. Ka is 1/3. */
    private static Result wall(String soil, String water, String analysis) {
        return Runs.run(Runs.model("""
                soils: {sand: {type: mohr-coulomb, c: 0, phi: 30, unit_weight: 18, %s}}
                regions: {bank: {soil: sand, corners: [[0, 0], [0, -4], [12, -4], [12, 0]]}}
                bodies: {wall: {at: bank.edge1, roughness: 0, moves: x}}
                supports: {rock: {type: rigid, at: [bank.edge2, bank.edge3], roughness: 0}}
                loads:
                  weight: {type: gravity}
                  push: {type: resultant, body: wall, force: [1, 0]}
                  water: {%s}
                analyses: {thrust: {type: collapse, multiply: push, gap: 0.02, %s}}
                """.formatted(soil, water, analysis)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            through: [[0, -1]], dry: bank.edge1  | 45
            through: [[0, -1]]                   | 0
            through: [[0, -2], [0, -1], [5, -1]] | 25
            """)
    void behindAWallTheThrustIsRankinesPlusTheWatersNetPush(String table, double water) {
        double effective = (18.0 / 2 + 18 * 3 + (21 - 10) * 9.0 / 2) / 3;

        Runs.assertBrackets(
                wall("saturated_weight: 21", "type: water, unit_weight: 10, " + table, "sense: active"),
                effective + water);
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear-discontinuous", "quadratic", "cubic-discontinuous"})
    void aPoreRatioTakesItsShareOfTheOverburden(String velocities) {
        Result result = wall("", "type: pore-ratio, ru: 0.4", "method: {velocities: " + velocities + "}");

        Runs.assertBrackets(result, (3 * 0.6 + 0.4) * 18 * 16 / 2);
    }

    @Test
    void anEarthquakeAddsAtLeastMononobeAndOkabesThrust() {
        double tilt = Math.atan(0.15 / 1.05);
        double phi = Math.toRadians(30);
        double root = 1 + Math.sqrt(Math.sin(phi) * Math.sin(phi - tilt) / Math.cos(tilt));
        double wedge = 1.05 * 18 * 16 / 2 * Math.pow(Math.cos(phi - tilt) / Math.cos(tilt) / root, 2);
        Model model = Runs.example("retaining-wall", "H=4 & gamma=18 & side=active & gap=0.02");
        model = ModelEdits.add(model, RecordShape.of(Model.class).slot("loads").orElseThrow(), "quake", "earthquake");
        model = ModelEdits.set(ModelEdits.set(model, "loads.quake.kh", "-0.15"), "loads.quake.kv", "0.05");

        assertThat(Runs.run(model).output("upper").orElseThrow()).isBetween(wedge, 1.04 * wedge);
    }

    /** Sand over clay, which is undrained and so in total stresses. */
    private static Result bank(double lighter, String water, String multiplied) {
        return Runs.run(Runs.model("""
                soils:
                  sand: {type: mohr-coulomb, c: 8, phi: 25, unit_weight: %s}
                  clay: {type: tresca, c: 20, unit_weight: %s}
                regions:
                  top: {soil: sand, corners: [[2, 2], [14, 2], [14, 5], [5, 5]]}
                  base: {soil: clay, corners: [[-6, 0], [-6, -3], [14, -3], [14, 2], [2, 2], [0, 0]]}
                supports: {rock: {type: rigid, at: [base.edge1, base.edge2, base.edge3, top.edge2]}}
                loads: {weight: {type: gravity}, %s}
                analyses: {fall: {type: collapse, multiply: [%s], gap: 0.02}}
                """.formatted(20 - lighter, 19 - lighter, water, multiplied)));
    }

    @Test
    void submergedGroundIsBuoyantGround() {
        Runs.assertAgree(bank(0, "sea: {type: water, through: [[0, 40]]}", "weight, sea"), bank(9.81, "", "weight"));
    }

    @Test
    void theCorrectionForASlopingTableLowersItsPressures() {
        String table = "seep: {type: water, through: [[2, 2], [4.8, 4.8], [14, 5]], head: %s}";
        double[] factors = Stream.of("vertical", "averaged", "perpendicular")
                .map(head -> bank(0, table.formatted(head), "weight, seep"))
                .peek(result -> assertThat(result.status()).isEqualTo(Status.COMPLETED))
                .mapToDouble(result -> result.output("lower").orElseThrow())
                .toArray();

        assertThat(factors).isSorted().doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a: {type: water, through: [[0, 1], [5, 2], [4, 3]]} | loads.a.through: it doubles back at (4, 3)
            a: {type: water, through: [[0, 1]], dry: top}       | loads.a.dry: 'top' is not an edge
            a: {type: water, through: [[0, 2.0001]]}            | sliver
            a: {type: water, through: [[0, 1]]}, b: {type: water, through: [[0, 3]], in: top} | loads.b.in: 'top' has a water table
            """)
    void badWaterIsRefusedWithItsPlace(String water, String message) {
        assertThatThrownBy(() -> bank(0, water, "weight"))
                .isInstanceOf(InvalidModelException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining(Kinks.MARK);
    }

    @Test
    void aResultShowsItsWaterTableAndItsPorePressures() {
        Frame wet = Runs.run("slope", "water=4 & max_elements=10").frames().get(0);
        Frame dry = Runs.run("slope", "max_elements=10").frames().get(0);

        // The rock lies 14 m under the water.
        assertThat(Arrays.stream(wet.field("pore_pressure").orElseThrow().values())
                        .max()
                        .orElseThrow())
                .isCloseTo(14 * 9.81, within(1e-3));
        assertThat(wet.overlays())
                .filteredOn(Overlay.Traces.class::isInstance)
                .singleElement()
                .satisfies(table -> assertThat(((Overlay.Traces) table).ends())
                        .containsExactly(new double[] {-25, 4, 0, 52, 4, 0}, within(1e-3)));
        assertThat(dry.field("pore_pressure")).isEmpty();
        assertThat(dry.overlays()).noneMatch(Overlay.Traces.class::isInstance);
    }
}

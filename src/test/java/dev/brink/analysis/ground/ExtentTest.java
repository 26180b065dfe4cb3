package dev.brink.analysis.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.brink.io.ModelEdits;
import dev.brink.model.InvalidModelException;
import dev.brink.result.Result;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtentTest {
    @Test
    void theAnswerSaysForWhichGroundItHolds() {
        assertThat(Runs.run("strip-footing", "").message()).endsWith("This holds for the ground as drawn.");
        assertThat(Runs.run("strip-footing", "extent=half-space & room=2.5").message())
                .contains("goes on for ever");
    }

    @Test
    void tooLittleGroundKeepsTheBoundsApartAndTheAnswerSaysWhy() {
        Result cramped = Runs.run("strip-footing", "extent=half-space & max_elements=200");

        assertThat(cramped.warnings()).anyMatch(warning -> warning.contains("three times as much ground"));
    }

    @Test
    void sandWithWeightBracketsMartinsFactor() {
        Runs.assertBrackets(Runs.run("strip-footing", "extent=half-space & c=0 & gamma=2 & phi=30 & gap=0.1"), 14.754);
    }

    @Test
    void waterAndAnEarthquakeGoOnBeyondTheSides() {
        String wet = "water=4 & kh=0.05 & gap=0.03 & max_elements=1500";

        Runs.assertAgree(
                Runs.run(Runs.example("slope", wet + " & analyses.safety.extent=half-space"), "safety"),
                Runs.run(Runs.example("slope", wet), "safety"));
    }

    @Test
    void underWaterAnEndlessBaseBearsAsBuoyantSoil() {
        String endless = "supports.far.at=ground.edge1, ground.edge2, ground.edge3 & analyses.safety.extent=half-space"
                + " & gap=0.03 & max_elements=1500 & ";
        Function<String, Result> run = changes ->
                Runs.run(ModelEdits.remove(Runs.example("slope", endless + changes), "supports.rock"), "safety");

        Runs.assertAgree(run.apply("water=15"), run.apply("gamma=10.19"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            circular-footing | ''                                       | for plane strain
            square-footing   | ''                                       | for plane strain
            strip-footing    | soils.soil.c_gain=-0.1                   | grows weaker
            strip-footing    | supports.far.at=ground.edge2             | must end at another support
            slope            | supports.far.at=ground.edge5             | level base and upright sides
            """)
    void groundThatCannotGoOnIsRefused(String example, String change, String cause) {
        String changes = "analyses.collapse.extent=half-space" + (change.isEmpty() ? "" : " & " + change);

        assertThatThrownBy(() -> Runs.run(example, changes))
                .isInstanceOf(InvalidModelException.class)
                .hasMessageContaining(cause);
    }
}

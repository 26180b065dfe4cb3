package dev.brink.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.analysis.Runs;
import dev.brink.model.Model;
import dev.brink.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Saved files with yield, buckling, stages, springs and ties keep their meaning. */
class SteelFormatTest {
    private final Model model = ModelFile.read(Samples.FORMAT_1.resolve("every-steel-key.brink.yaml"))
            .model();

    @Test
    void itIsSavedWhole() {
        assertThat(ModelFile.parse(ModelFile.format(model)).model()).isEqualTo(model);
    }

    @Test
    void itsStagesRunAndBalance() {
        Result result = Runs.run(model, "live");
        assertThat(Runs.output(result, "share")).isCloseTo(0.5, within(1e-5));
        assertThat(Runs.output(result, "unbalance")).isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            materials.plain    | hardening=0; plastic_strains=; stresses=
            sections.usual     | layers=9
            imperfections.own  | analysis=; mode=1
            imperfections.none | ux=0; uy=0; uz=0
            analyses.margin    | modes=4
            """)
    void keysThatAreLeftOutKeepTheirDefaults(String item, String defaults) {
        assertThat(Properties.of(model, item))
                .map(property -> property.name() + "=" + property.text())
                .contains(defaults.split("; "));
    }
}

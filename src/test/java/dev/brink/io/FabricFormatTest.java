package dev.brink.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.analysis.Runs;
import dev.brink.model.Model;
import dev.brink.result.Result;
import org.junit.jupiter.api.Test;

/** Saved files with fabric keep their meaning. */
class FabricFormatTest {
    private final Model model = ModelFile.read(Samples.FORMAT_1.resolve("every-fabric-key.brink.yaml"))
            .model();

    @Test
    void itIsSavedWhole() {
        assertThat(ModelFile.parse(ModelFile.format(model)).model()).isEqualTo(model);
    }

    @Test
    void itsLoadCaseRunsAndBalances() {
        Result result = Runs.run(model, "storm");
        assertThat(Runs.output(result, "reach")).isCloseTo(4, within(0.05));
        assertThat(Runs.output(result, "unbalance")).isLessThan(1e-5);
    }
}

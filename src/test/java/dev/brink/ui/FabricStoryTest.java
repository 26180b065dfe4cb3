package dev.brink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.analysis.Analyses;
import dev.brink.analysis.JobPool;
import dev.brink.analysis.Runs;
import dev.brink.model.Model;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checks of a sail, with the real solver. */
class FabricStoryTest {
    @Test
    void aClickInTheTableShowsThatCaseAndWhatIsOverItsLimitIsMarked(@TempDir Path home) throws TimeoutException {
        Model weak = Runs.example("hypar", "n=6", "warp_strength=20");
        JobPool.Solver checks =
                (model, analysis, execution, window) -> Analyses.run(model, "checks", execution, window);
        try (Desk desk = new Desk(home, checks, new Startup(weak, null, true))) {
            desk.awaitText("#standing", "Completed");
            assertThat(desk.text("#frame")).isEqualTo("wind");
            assertThat(desk.text("#output-warp_use-snow")).startsWith("▲");
            assertThat(desk.text("#output-fill_use-snow")).startsWith("0.");

            desk.clickOn("#output-warp_use-snow");
            desk.awaitText("#frame", "snow");
        }
    }
}

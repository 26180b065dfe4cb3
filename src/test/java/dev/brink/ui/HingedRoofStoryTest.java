package dev.brink.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.analysis.Analyses;
import dev.brink.analysis.JobPool;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import dev.brink.result.RunListener;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A first sitting, with the real solver: pick the hinged roof, halve its thickness, run, and read the answer. */
class HingedRoofStoryTest {
    /** The peak of the thin roof's path in Sze, Liu and Lo (2004). */
    private static final double PUBLISHED_LIMIT = 0.1953;

    @Test
    void theThinRoofSnapsThroughWhileItsCurveIsDrawn(@TempDir Path home) throws TimeoutException {
        Semaphore looked = new Semaphore(0);
        try (Desk desk = new Desk(home, pausingAtTheLimitPoint(looked), new Startup(null, null, false))) {
            desk.await(bench -> desk.lookup("#example-hinged-roof").tryQuery().isPresent());
            desk.clickOn("#example-hinged-roof");
            desk.retype("#parameters-t-value", "6.35").clickOn("#run");

            desk.await(bench ->
                    bench.frame().filter(frame -> !frame.landmark().isEmpty()).isPresent());
            assertThat(desk.text("#standing")).isEqualTo("Solving");
            assertThat(desk.text("#frame")).contains("limit point");
            looked.release();

            desk.awaitText("#standing", "Completed");
            assertThat(Double.parseDouble(desk.text("#output-limit_factor")))
                    .isCloseTo(PUBLISHED_LIMIT, withinPercentage(2));
            List<Double> factors = desk
                    .ask(bench -> bench.runs().shown().orElseThrow().frames())
                    .stream()
                    .map(frame -> frame.history().get("lambda"))
                    .toList();
            assertThat(factors).anyMatch(factor -> factor < 0);
            assertThat(factors.get(factors.size() - 1)).isCloseTo(1, within(1e-9));
        }
    }

    /** However fast the solver is, the test gets to see a run in mid-path. */
    private static JobPool.Solver pausingAtTheLimitPoint(Semaphore looked) {
        return (model, analysis, execution, window) -> Analyses.run(model, analysis, execution, new RunListener() {
            @Override
            public void started(Outline outline) {
                window.started(outline);
            }

            @Override
            public void frame(Frame frame) {
                window.frame(frame);
                if (!frame.landmark().isEmpty()) {
                    looked.acquireUninterruptibly();
                    looked.release();
                }
            }
        });
    }
}

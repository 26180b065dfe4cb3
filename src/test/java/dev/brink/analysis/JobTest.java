package dev.brink.analysis;

import static dev.brink.analysis.Runs.example;
import static dev.brink.analysis.Runs.model;
import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.model.Model;
import dev.brink.result.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class JobTest {
    private static final String MARGIN = """
            parameters:
              r: {distribution: lognormal, mean: 10, sd: 2}
              s: {distribution: gumbel, mean: 4, sd: 1}
            analyses:
              reliability: {type: reliability, method: form, limit_states: {margin: r - s}}
            """;

    private final JobPool pool = new JobPool(Analyses::run);
    private final Semaphore news = new Semaphore(0);

    @AfterEach
    void close() {
        pool.close();
    }

    static Stream<Arguments> solvers() {
        return Stream.of(
                Arguments.of(example("cantilever-shear", "n=4", "steps=2"), "unbalanced force"),
                Arguments.of(example("catenoid", "n=4"), "change of shape"),
                Arguments.of(example("retaining-wall", "gap=0.2"), "duality gap"),
                Arguments.of(model(MARGIN), "off the limit state"));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void eachStepIsOneReportAndTheAnswerIsThatOfAnUnbrokenRun(Model model, String residual)
            throws InterruptedException {
        Job job = pool.submitPaused("", model, "", news::release);
        List<Double> errors = new ArrayList<>();
        for (int step = 1; awaitReport(job, step); step++) {
            Job.Report last = job.reports().get(job.reports().size() - 1);
            assertThat(last.number()).isEqualTo(step);
            last.progress().residuals().stream()
                    .filter(each -> each.name().equals(residual))
                    .forEach(each -> errors.add(each.value()));
            job.step();
        }
        assertThat(errors.get(errors.size() - 1)).isLessThan(errors.get(0) / 100);
        assertThat(job.result().join().outputs()).isEqualTo(Runs.run(model).outputs());
    }

    @Test
    void aPausedJobCanBeResumedOrStopped() throws InterruptedException {
        Model model = example("cantilever-shear", "n=4");
        Job resumed = pool.submitPaused("", model, "", news::release);
        Job stopped = pool.submitPaused("", model, "", news::release);
        IntStream.range(0, 3).forEach(step -> stopped.step());
        assertThat(awaitReport(resumed, 1) && awaitReport(stopped, 4)).isTrue();

        resumed.setPaused(false);
        assertThat(resumed.result().join().status()).isEqualTo(Status.COMPLETED);
        assertThat(stopped.reports()).hasSize(4);
        stopped.stop();
        assertThat(stopped.result().join().status()).isEqualTo(Status.INCOMPLETE);
    }

    /** False if the job ends first. */
    private boolean awaitReport(Job job, int number) throws InterruptedException {
        while (job.reports().stream().noneMatch(report -> report.number() >= number)) {
            if (job.result().isDone()) {
                return false;
            }
            assertThat(news.tryAcquire(1, TimeUnit.MINUTES)).isTrue();
        }
        return true;
    }
}

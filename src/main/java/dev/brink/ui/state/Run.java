package dev.brink.ui.state;

import dev.brink.analysis.Job;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Problem;
import dev.brink.numeric.Progress;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import dev.brink.result.Result;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** A job as the window last saw it, so that every panel shows the same moment of it. */
public final class Run {
    private final Job job;
    private final Model model;
    private @Nullable Outline outline;
    private List<Frame> frames = List.of();
    private Progress progress;
    private Verdict verdict = Verdict.SOLVING;
    private List<Problem> problems = List.of();
    private boolean running = true;

    Run(Job job, Model model) {
        this.job = job;
        this.model = model;
        this.progress = job.progress();
    }

    public String title() {
        return job.title();
    }

    public Model model() {
        return model;
    }

    public Optional<Outline> outline() {
        return Optional.ofNullable(outline);
    }

    public List<Frame> frames() {
        return frames;
    }

    public Progress progress() {
        return progress;
    }

    public Verdict verdict() {
        return verdict;
    }

    public boolean isRunning() {
        return running;
    }

    public void stop() {
        job.stop();
    }

    /** The faults for which the model was refused. */
    List<Problem> problems() {
        return problems;
    }

    void catchUp() {
        running = !job.result().isDone();
        frames = job.frames();
        outline = job.outline().orElse(null);
        progress = job.progress();
        if (running) {
            return;
        }
        try {
            Result result = job.result().join();
            outline = result.outline();
            frames = result.frames();
            verdict = Verdict.of(result);
        } catch (CompletionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            problems = cause instanceof InvalidModelException invalid ? invalid.problems() : List.of();
            verdict = Verdict.of(cause);
        }
    }
}

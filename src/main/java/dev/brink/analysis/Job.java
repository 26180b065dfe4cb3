package dev.brink.analysis;

import dev.brink.model.Model;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Progress;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import dev.brink.result.Result;
import dev.brink.result.RunListener;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One run in the background. Its state may be read from any thread, at any time. */
public final class Job {
    /** How many of the latest reports are remembered. */
    private static final int REPORTS = 200;

    private final String title;
    private final Gate gate = new Gate();
    private final Deque<Report> reports = new ArrayDeque<>();
    private final Cancellation cancellation = new Cancellation();
    private final CompletableFuture<Result> result = new CompletableFuture<>();
    private final List<Frame> frames = Collections.synchronizedList(new ArrayList<>());
    private volatile @Nullable Outline outline;
    private volatile Progress progress = new Progress("waiting", Double.NaN);

    /** One report of progress, counted from 1. */
    public record Report(int number, Progress progress) {}

    Job(String title) {
        this.title = title;
    }

    /** A job that was done at some other time. */
    public static Job ended(String title, Result result) {
        Job job = new Job(title);
        job.result.complete(result);
        return job;
    }

    public String title() {
        return title;
    }

    public Optional<Outline> outline() {
        return Optional.ofNullable(outline);
    }

    /** The frames so far. */
    public List<Frame> frames() {
        return List.copyOf(frames);
    }

    public Progress progress() {
        return progress;
    }

    /**
     * Completes with the result, also after a stop. It fails with {@link InvalidModelException} on bad input, and with
     * {@link CancelledException} when it was stopped before it had a mesh.
     */
    public CompletableFuture<Result> result() {
        return result;
    }

    /** The latest reports, oldest first. */
    public synchronized List<Report> reports() {
        return List.copyOf(reports);
    }

    public void stop() {
        cancellation.request();
        gate.remove();
    }

    public boolean isPaused() {
        return gate.isPaused();
    }

    /** A paused solver waits after each report of its progress. */
    public void setPaused(boolean paused) {
        gate.setPaused(paused);
    }

    /** Runs to the next report, and pauses there. */
    public void step() {
        gate.step();
    }

    private synchronized void record(Progress latest) {
        progress = latest;
        reports.add(new Report(reports.isEmpty() ? 1 : reports.getLast().number() + 1, latest));
        if (reports.size() > REPORTS) {
            reports.removeFirst();
        }
    }

    void run(JobPool.Solver solver, Model model, String analysis, int threads, Runnable onChange) {
        RunListener listener = new RunListener() {
            @Override
            public void started(Outline started) {
                outline = started;
                onChange.run();
            }

            @Override
            public void frame(Frame frame) {
                frames.add(frame);
                onChange.run();
            }

            @Override
            public void progress(Progress latest) {
                record(latest);
                onChange.run();
                gate.pass();
            }
        };
        try {
            cancellation.check();
            result.complete(solver.run(model, analysis, new Execution(threads, cancellation), listener));
        } catch (RuntimeException | Error e) {
            // Even an exhausted heap ends only this job, not the window.
            result.completeExceptionally(e);
        }
        gate.remove();
        onChange.run();
    }
}

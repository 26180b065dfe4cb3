package dev.brink.analysis;

import dev.brink.model.Model;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Progress;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import dev.brink.result.Result;
import dev.brink.result.RunListener;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One run in the background. Its state may be read from any thread, at any time. */
public final class Job {
    private final String title;
    private final Cancellation cancellation = new Cancellation();
    private final CompletableFuture<Result> result = new CompletableFuture<>();
    private final List<Frame> frames = Collections.synchronizedList(new ArrayList<>());
    private volatile @Nullable Outline outline;
    private volatile Progress progress = new Progress("waiting", Double.NaN);

    Job(String title) {
        this.title = title;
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

    public void stop() {
        cancellation.request();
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
                progress = latest;
                onChange.run();
            }
        };
        try {
            cancellation.check();
            result.complete(solver.run(model, analysis, new Execution(threads, cancellation), listener));
        } catch (RuntimeException | Error e) {
            // Even an exhausted heap ends only this job, not the window.
            result.completeExceptionally(e);
        }
        onChange.run();
    }
}

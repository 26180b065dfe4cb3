package dev.brink.analysis;

import dev.brink.model.Model;
import dev.brink.numeric.Execution;
import dev.brink.result.Result;
import dev.brink.result.RunListener;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Runs several jobs at once, off the caller's thread. Further jobs wait their turn. */
public final class JobPool implements AutoCloseable {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final Solver solver;
    private final Set<Job> unfinished = ConcurrentHashMap.newKeySet();
    private final ExecutorService workers = Executors.newFixedThreadPool(Math.max(4, CORES), task -> {
        Thread thread = new Thread(task, "brink-job");
        thread.setDaemon(true);
        return thread;
    });

    /** What a job calls: {@link Analyses#run}, or a stand-in. */
    @FunctionalInterface
    public interface Solver {
        Result run(Model model, String analysis, Execution execution, RunListener listener);
    }

    public JobPool(Solver solver) {
        this.solver = solver;
    }

    /** Starts a run. {@code onChange} is called on the job's thread whenever it has news, so it must be quick. */
    public Job submit(String title, Model model, String analysis, Runnable onChange) {
        Job job = new Job(title);
        unfinished.add(job);
        workers.execute(() -> {
            job.run(solver, model, analysis, Math.max(1, CORES / unfinished.size()), onChange);
            unfinished.remove(job);
        });
        return job;
    }

    @Override
    public void close() {
        unfinished.forEach(Job::stop);
        workers.shutdown();
    }
}

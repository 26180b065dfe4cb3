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
        return start(new Job(title), model, analysis, CORES, onChange);
    }

    /** The same, paused at its first report. It has one thread, so that its steps come in the order of the method. */
    public Job submitPaused(String title, Model model, String analysis, Runnable onChange) {
        Job job = new Job(title);
        job.setPaused(true);
        return start(job, model, analysis, 1, onChange);
    }

    private Job start(Job job, Model model, String analysis, int cores, Runnable onChange) {
        unfinished.add(job);
        workers.execute(() -> {
            long busy = unfinished.stream().filter(other -> !other.isPaused()).count();
            job.run(solver, model, analysis, (int) Math.max(1, cores / Math.max(1, busy)), onChange);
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

package dev.brink.ui.state;

import dev.brink.analysis.JobPool;
import dev.brink.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The open model's runs, newest first, and which of them is on show. */
public final class Runs {
    /** Every frame of a run stays in memory, so older runs are let go. */
    private static final int KEPT = 10;

    private final Signal changed = new Signal();
    private final JobPool pool;
    private final List<Run> all = new ArrayList<>();
    private final Coalescer news;
    private final Log log;
    private @Nullable Run shown;
    private int started;

    Runs(JobPool.Solver solver, Executor window, Log log) {
        this.pool = new JobPool(solver);
        this.news = new Coalescer(window, this::catchUp);
        this.log = log;
    }

    public Signal changed() {
        return changed;
    }

    public List<Run> all() {
        return List.copyOf(all);
    }

    public List<Run> running() {
        return all.stream().filter(Run::isRunning).toList();
    }

    public Optional<Run> shown() {
        return Optional.ofNullable(shown);
    }

    public void show(Run run) {
        shown = run;
        changed.fire();
    }

    public void stopAll() {
        all.forEach(Run::stop);
    }

    Optional<Run> answering(Model model, String analysis) {
        return all.stream().filter(run -> run.answers(model, analysis)).findFirst();
    }

    /** The settings are words that tell this run from others of the analysis; they may be empty. */
    Run start(Model model, String analysis, String settings) {
        started++;
        String title = "Run " + started
                + Stream.of(analysis, settings)
                        .filter(words -> !words.isEmpty())
                        .map(words -> " · " + words)
                        .collect(Collectors.joining());
        Run run = new Run(pool.submit(title, model, analysis, news::request), started, model, analysis);
        all.add(0, run);
        all.removeAll(all.stream().filter(old -> !old.isRunning()).skip(KEPT).toList());
        log.add(title + ": started");
        show(run);
        return run;
    }

    void clear() {
        stopAll();
        all.clear();
        shown = null;
        started = 0;
        changed.fire();
    }

    void close() {
        pool.close();
    }

    private void catchUp() {
        for (Run run : running()) {
            run.catchUp();
            if (!run.isRunning()) {
                Verdict verdict = run.verdict();
                verdict.warnings().forEach(warning -> log.add(run.title() + ": warning", warning));
                log.add(run.title() + ": " + verdict.standing().label().toLowerCase(Locale.ROOT), verdict.message());
            }
        }
        changed.fire();
    }
}

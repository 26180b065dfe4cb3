package dev.brink.ui.state;

import dev.brink.analysis.JobPool;
import dev.brink.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The open model's runs, newest first, and which of them is on show. */
public final class Runs {
    /** Every frame of a run stays in memory, so older runs are let go. */
    private static final int KEPT = 10;

    private final Signal changed = new Signal();
    private final JobPool pool = new JobPool();
    private final List<Run> all = new ArrayList<>();
    private final Coalescer news;
    private final Log log;
    private @Nullable Run shown;

    Runs(Executor window, Log log) {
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

    void start(String title, Model model, String analysis) {
        Run run = new Run(pool.submit(title, model, analysis, news::request), model);
        all.add(0, run);
        all.removeAll(all.stream().filter(old -> !old.isRunning()).skip(KEPT).toList());
        log.add("Started " + title);
        show(run);
    }

    void clear() {
        stopAll();
        all.clear();
        shown = null;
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
                verdict.warnings().forEach(warning -> log.add("Warning in " + run.title() + ": " + warning));
                log.add(verdict.standing().label() + " " + run.title(), verdict.message());
            }
        }
        changed.fire();
    }
}

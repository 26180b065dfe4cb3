package dev.brink.ui.state;

import dev.brink.analysis.Analyses;
import dev.brink.analysis.JobPool;
import dev.brink.io.saved.Origin;
import dev.brink.io.saved.Recording;
import dev.brink.io.saved.ResultFile;
import dev.brink.numeric.Progress;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import dev.brink.result.RunListener;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Moves the frames of the window's longer runs to disk as they come. A run's file loses its name when the run ends, and
 * its space when nothing shows the run any more. So a file that is found later is of a run that was killed.
 */
public final class Spool implements AutoCloseable {
    /** A quick run is not slowed by working out fields that nobody may look at. */
    public static final Duration PATIENCE = Duration.ofSeconds(3);

    /** It starts with the number of the process that writes it. */
    private static final Pattern NAME = Pattern.compile("unfinished-([0-9]{1,18})-.*");

    private static final String SUBJECT = "killed run";

    private final AtomicInteger runs = new AtomicInteger();
    private final Path folder;
    private final Duration patience;
    private final Map<Path, Recording> named = new ConcurrentHashMap<>();

    public Spool(Path folder, Duration patience) {
        this.folder = folder;
        this.patience = patience;
    }

    public JobPool.Solver around(JobPool.Solver solver) {
        return (model, analysis, execution, listener) -> {
            Path file = folder.resolve("unfinished-" + ProcessHandle.current().pid() + "-" + System.currentTimeMillis()
                    + "-" + runs.incrementAndGet() + ResultFile.EXTENSION);
            Recording.Site site = () -> Files.createDirectories(folder).resolve(file.getFileName());
            Origin origin = Origin.now(model.title(), Analyses.chosen(model, analysis));
            Recording recording = new Recording(site, origin, model, RunListener.SILENT);
            named.put(file, recording);
            try {
                return solver.run(model, analysis, execution, new Late(recording, listener));
            } finally {
                delete(file);
            }
        };
    }

    /** Offers the newest run that was cut short when Brink was killed, if there is one. */
    public void offerKilledRun(Workbench bench, Filing filing, Threads threads) {
        Notices notices = bench.notices();
        threads.files()
                .execute(() -> abandoned()
                        .ifPresent(file -> threads.window()
                                .execute(() -> notices.post(
                                        SUBJECT,
                                        "A run was under way when Brink last ended. Its finished steps were kept.",
                                        new Notices.Answer("Open", () -> {
                                            notices.withdraw(SUBJECT);
                                            filing.open(file);
                                        }),
                                        new Notices.Answer("Discard", () -> {
                                            notices.withdraw(SUBJECT);
                                            threads.files().execute(() -> delete(file));
                                            offerKilledRun(bench, filing, threads);
                                        })))));
    }

    @Override
    public void close() {
        named.forEach((file, recording) -> {
            try {
                recording.close();
            } catch (IOException e) {
                // It is to be deleted anyway.
            }
            delete(file);
        });
    }

    Optional<Path> abandoned() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Spool::hasNoOwner)
                    .max(Comparator.comparingLong(file -> file.toFile().lastModified()));
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    private static boolean hasNoOwner(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        return name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
    }

    private void delete(Path file) {
        try {
            Files.deleteIfExists(file);
            named.remove(file);
        } catch (IOException e) {
            // Windows holds on to a file that is open. It goes when the window closes.
        }
    }

    /** Starts to record once its patience is up, with all that has come so far. */
    private final class Late implements RunListener {
        private final long start = System.nanoTime();
        private final List<Runnable> waiting = new ArrayList<>();
        private final Recording recording;
        private final RunListener next;

        Late(Recording recording, RunListener next) {
            this.recording = recording;
            this.next = next;
        }

        @Override
        public synchronized void started(Outline outline) {
            waiting.add(() -> recording.started(outline));
            next.started(outline);
        }

        @Override
        public void frame(Frame frame) {
            keep(frame);
        }

        @Override
        public synchronized Frame keep(Frame frame) {
            if (System.nanoTime() - start < patience.toNanos()) {
                waiting.add(() -> recording.frame(frame));
                return next.keep(frame);
            }
            waiting.forEach(Runnable::run);
            waiting.clear();
            return next.keep(recording.keep(frame));
        }

        @Override
        public void progress(Progress progress) {
            next.progress(progress);
        }
    }
}

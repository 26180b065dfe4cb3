package dev.brink.ui.state;

import dev.brink.io.TextFiles;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps a copy of unsaved work, and offers what an earlier window left behind. It never touches the model's own file. */
public final class Autosave {
    private static final String SUBJECT = "autosave";
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

    private final Workbench bench;
    private final Filing filing;
    private final Threads threads;
    private final Recoveries folder;
    private Optional<Work> copied = Optional.empty();
    private boolean busy;
    private boolean failing;

    private record Work(Model model, Optional<Path> file) {}

    private interface Chore {
        void run() throws IOException;
    }

    public Autosave(Workbench bench, Filing filing, Path folder, Threads threads) {
        this.bench = bench;
        this.filing = filing;
        this.threads = threads;
        this.folder = new Recoveries(folder);
    }

    /** Brings the copy up to date in the background, or removes it once the work is saved. */
    public void update() {
        if (!busy && (failing || !unsaved().equals(copied))) {
            copyThen(() -> {});
        }
    }

    /** For when the user has saved the work or given it up. */
    public void discard() {
        inBackground(folder::clear);
    }

    /** Leaves the copy for the next window. */
    public void close() {
        inBackground(folder::release);
    }

    /** Posts a notice for each piece of work that was left behind. Whatever the folder holds, the window opens. */
    public void offerRecovery() {
        inBackground(() -> folder.abandoned().forEach(file -> inBackground(() -> examine(file))));
    }

    private Optional<Work> unsaved() {
        Document document = bench.document();
        return document.isModified() ? Optional.of(new Work(document.model(), document.file())) : Optional.empty();
    }

    private void copyThen(Chore next) {
        Optional<Work> work = unsaved();
        copied = work;
        busy = true;
        threads.files().execute(() -> {
            String fault = attempt(() -> {
                if (work.isPresent()) {
                    folder.write(work.get().model(), work.get().file());
                } else {
                    folder.clear();
                }
                next.run();
            });
            threads.window().execute(() -> finishCopy(work.isPresent() ? fault : ""));
        });
    }

    private void finishCopy(String fault) {
        if (fault.isEmpty()) {
            bench.notices().withdraw(SUBJECT);
        } else if (!failing) {
            bench.notices().post(SUBJECT, "No copy of your unsaved work can be kept (" + fault + "), so save often.");
        }
        failing = !fault.isEmpty();
        busy = false;
    }

    private void examine(Path file) throws IOException {
        try {
            Recoveries.Left left = Recoveries.read(file);
            Model saved = left.source() == null
                    ? null
                    : DiskWatch.Content.of(left.source()).model();
            threads.window().execute(() -> offer(left, saved));
        } catch (InvalidModelException e) {
            Path aside = Recoveries.setAside(file);
            threads.window()
                    .execute(() -> bench.notices()
                            .post(
                                    file.toString(),
                                    "A copy of unsaved work is damaged, and was set aside as " + aside + "."));
        }
    }

    private void offer(Recoveries.Left left, @Nullable Model saved) {
        String subject = left.file().toString();
        String name = left.source() == null
                ? left.model().title()
                : String.valueOf(left.source().getFileName());
        bench.notices()
                .post(
                        subject,
                        "Brink ended with unsaved work on “" + name + "”, from "
                                + TIME.format(left.time().atZone(ZoneId.systemDefault())) + ".",
                        new Notices.Answer(
                                "Recover",
                                () -> filing.onceWorkIsSafe(() -> {
                                    bench.notices().withdraw(subject);
                                    recover(left, saved);
                                })),
                        new Notices.Answer("Discard", () -> {
                            bench.notices().withdraw(subject);
                            inBackground(() -> Recoveries.remove(left.file()));
                        }));
    }

    /** The old copy goes only once this window has one of its own. */
    private void recover(Recoveries.Left left, @Nullable Model saved) {
        if (saved == null) {
            filing.adopt(left.model(), null);
            bench.document().acceptOnDisk(null);
        } else {
            filing.adopt(saved, left.source());
            bench.document().edit(left.model());
        }
        copyThen(() -> Recoveries.remove(left.file()));
    }

    private void inBackground(Chore chore) {
        threads.files().execute(() -> {
            String fault = attempt(chore);
            if (!fault.isEmpty()) {
                threads.window().execute(() -> bench.log().add("Could not tend the copies of unsaved work", fault));
            }
        });
    }

    /** Why it failed, or empty text. */
    private static String attempt(Chore chore) {
        try {
            chore.run();
            return "";
        } catch (IOException e) {
            return TextFiles.reason(e);
        } catch (RuntimeException | OutOfMemoryError e) {
            return Failures.describe(e);
        }
    }
}

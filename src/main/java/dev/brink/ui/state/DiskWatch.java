package dev.brink.ui.state;

import dev.brink.io.ModelFile;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Notices when another program changes the open model's file. A change that leaves the model as it was is none. */
public final class DiskWatch {
    private static final String SUBJECT = "disk";

    private final Workbench bench;
    private final Document document;
    private final Threads threads;
    private boolean looking;
    private @Nullable Stamp seen;

    private record Stamp(Path file, long millis, long size) {
        static Stamp of(Path file) {
            return new Stamp(file, file.toFile().lastModified(), file.toFile().length());
        }
    }

    /**
     * What a file holds.
     *
     * @param fault why it holds no model
     */
    record Content(@Nullable Model model, String fault) {
        static Content of(Path file) {
            try {
                return new Content(ModelFile.read(file).model(), "");
            } catch (InvalidModelException e) {
                return new Content(null, e.problems().get(0).text(String.valueOf(file.getFileName())));
            } catch (RuntimeException | OutOfMemoryError e) {
                return new Content(null, Failures.describe(e));
            }
        }
    }

    public DiskWatch(Workbench bench, Threads threads) {
        this.bench = bench;
        this.document = bench.document();
        this.threads = threads;
        document.opened().watch(() -> seen = null);
        document.synced().watch(() -> bench.notices().withdraw(SUBJECT));
    }

    /** Looks once, in the background. The file is read only if its time or its size has changed. */
    public void look() {
        Path file = document.file().orElse(null);
        if (file == null || looking) {
            return;
        }
        looking = true;
        Stamp before = seen;
        threads.files().execute(() -> {
            Stamp now = Stamp.of(file);
            Optional<Content> content = now.equals(before) ? Optional.empty() : Optional.of(Content.of(file));
            threads.window().execute(() -> {
                looking = false;
                if (document.file().equals(Optional.of(file))) {
                    seen = now;
                    content.ifPresent(this::compare);
                }
            });
        });
    }

    private void compare(Content content) {
        Model theirs = content.model();
        if (document.isOnDisk(theirs)) {
            bench.notices().withdraw(SUBJECT);
        } else if (theirs == null) {
            document.acceptOnDisk(null);
            bench.notices()
                    .post(
                            SUBJECT,
                            "The file has changed on disk, and no longer opens (" + content.fault()
                                    + "). Save to write this model to it.");
        } else {
            bench.notices()
                    .post(
                            SUBJECT,
                            document.name() + " has changed on disk.",
                            new Notices.Answer("Load that version", () -> load(theirs)),
                            new Notices.Answer("Keep mine", () -> document.acceptOnDisk(theirs)));
        }
    }

    /** As an edit, so that Undo brings back what was in the window. */
    private void load(Model theirs) {
        bench.drafts().enterAll();
        document.edit(theirs);
        document.acceptOnDisk(theirs);
    }
}

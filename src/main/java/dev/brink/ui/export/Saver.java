package dev.brink.ui.export;

import dev.brink.export.Choices;
import dev.brink.export.Format;
import dev.brink.export.Refusal;
import dev.brink.io.TextFiles;
import dev.brink.io.saved.Solved;
import dev.brink.ui.state.Failures;
import dev.brink.ui.state.Prompts;
import dev.brink.ui.state.Threads;
import dev.brink.ui.state.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Asks where an export goes, writes it in the background, and tells how that went. */
record Saver(Workbench bench, Prompts prompts, Threads threads) {
    /** Writes a file, and gives warnings of what it cannot say. */
    interface Writing {
        List<String> to(Path file) throws IOException;
    }

    void save(Solved solved, Format format, Choices choices) {
        boolean stale = !solved.model().equals(bench.model());
        save(format.extension(), file -> {
            format.write(solved, choices, file);
            return stale ? List.of("It is of the run on show, and the model has changed since.") : List.of();
        });
    }

    /** The chooser has asked about replacing only the name as it was typed. */
    void save(String extension, Writing writing) {
        String stem =
                bench.document().name().replaceFirst("(\\.brink)?\\.yaml$", "").toLowerCase(Locale.ROOT);
        prompts.chooseFileToExport(stem.replaceAll("[^\\p{L}0-9]+", "-") + extension, extension)
                .ifPresent(typed -> {
                    boolean whole = typed.toString().toLowerCase(Locale.ROOT).endsWith(extension);
                    Path file = whole ? typed : Path.of(typed + extension);
                    threads.files().execute(() -> {
                        boolean free = whole || !Files.exists(file);
                        threads.window().execute(() -> {
                            if (free || prompts.agreeToReplace(file, "It exists already.")) {
                                bench.log().add("Exporting " + file + "…");
                                threads.files().execute(() -> write(file, writing));
                            }
                        });
                    });
                });
    }

    private void write(Path file, Writing writing) {
        try {
            List<String> warnings = writing.to(file);
            threads.window().execute(() -> {
                warnings.stream().skip(1).forEach(warning -> bench.log().add("Warning", warning));
                bench.log().add("Exported " + file + (warnings.isEmpty() ? "" : ". " + warnings.get(0)));
            });
        } catch (IOException e) {
            fail(file, "It cannot be written: " + TextFiles.reason(e) + ".");
        } catch (Refusal e) {
            fail(file, "Nothing was written: " + e.reason() + ".");
        } catch (RuntimeException | OutOfMemoryError e) {
            fail(file, Failures.describe(e));
        }
    }

    private void fail(Path file, String details) {
        threads.window().execute(() -> {
            bench.log().add("Could not export " + file, details);
            prompts.showError("Could not export " + file, details);
        });
    }
}

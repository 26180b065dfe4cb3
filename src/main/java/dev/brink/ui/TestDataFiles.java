package dev.brink.ui;

import dev.brink.io.csv.CsvTable;
import dev.brink.ui.results.ChartPanel;
import dev.brink.ui.state.Failures;
import dev.brink.ui.state.Prompts;
import dev.brink.ui.state.Threads;
import java.nio.file.Path;
import java.util.Locale;

/** Reads a CSV file of test data in the background, and lays it over the plot. */
record TestDataFiles(ChartPanel chart, Prompts prompts, Threads threads) {
    static boolean reads(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(csv|tsv|txt)");
    }

    void choose() {
        prompts.chooseTestData().ifPresent(this::open);
    }

    void open(Path file) {
        String name = String.valueOf(file.getFileName());
        threads.files().execute(() -> {
            try {
                CsvTable table = CsvTable.read(file);
                threads.window().execute(() -> {
                    if (!chart.layOver(name, table)) {
                        prompts.showError(
                                "There is no plot to lay " + name + " over",
                                "Run a model first, and choose a plot of curves.");
                    }
                });
            } catch (RuntimeException | OutOfMemoryError e) {
                threads.window().execute(() -> prompts.showError("Could not read " + file, Failures.describe(e, file)));
            }
        });
    }
}

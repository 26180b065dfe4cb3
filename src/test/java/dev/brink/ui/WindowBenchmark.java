package dev.brink.ui;

import dev.brink.analysis.Analyses;
import dev.brink.bench.Table;
import dev.brink.io.Examples;
import dev.brink.io.ModelEdits;
import dev.brink.model.Model;
import dev.brink.render.ViewBenchmark;
import dev.brink.ui.state.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;

/** How long a user waits for the window. It needs a display. */
public final class WindowBenchmark {
    private static final int SLIDES = 9;

    private WindowBenchmark() {}

    public static void run() throws IOException, InterruptedException, TimeoutException {
        Table table = new Table("wait", "first, s", "median of the rest, s");
        report(table, "launch, until the window shows", launches());
        Path home = Files.createTempDirectory("brink");
        slide(table, home, "hinged-roof", "t", 12);
        slide(table, home, "strip-footing", "c", 2);
        ViewBenchmark.main(new String[0]);
    }

    private static double[] launches() throws IOException, InterruptedException {
        double[] seconds = new double[4];
        for (int k = 0; k < seconds.length; k++) {
            long start = System.nanoTime();
            Process brink = new ProcessBuilder("./brink", "open", "hinged-roof").start();
            while (brink.isAlive()
                    && new ProcessBuilder("xdotool", "search", "--onlyvisible", "--name", "Brink")
                                    .start()
                                    .waitFor()
                            != 0) {
                Thread.sleep(40);
            }
            seconds[k] = (System.nanoTime() - start) / 1e9;
            Thread.sleep(2000);
            brink.destroy();
            // The launcher archives the classes after the first.
            Thread.sleep(k == 0 ? 12_000 : 1000);
        }
        return seconds;
    }

    private static void slide(Table table, Path home, String example, String parameter, double from)
            throws TimeoutException {
        Model model = Examples.open(example).model();
        double[][] waits = new double[3][SLIDES];
        try (Desk desk = new Desk(home, Analyses::run, new Startup(model, null, false))) {
            desk.sleep(2000);
            for (int k = 0; k < SLIDES; k++) {
                Model next = ModelEdits.setParameter(model, parameter, Double.toString(from + 0.1 * k));
                long start = System.nanoTime();
                desk.ask(bench -> {
                    bench.slide(next);
                    if (bench.runs().all().isEmpty()) {
                        bench.run();
                    }
                    return true;
                });
                while (waits[1][k] == 0) {
                    long asked = System.nanoTime();
                    CompletableFuture<Optional<Run>> shown = desk.askAtOnce(bench -> bench.runs()
                            .shown()
                            .filter(run ->
                                    run.model().equals(next) && !run.frames().isEmpty()));
                    Optional<Run> run = shown.join();
                    long now = System.nanoTime();
                    waits[2][k] = Math.max(waits[2][k], (now - asked) / 1e9);
                    if (run.isPresent()) {
                        waits[0][k] = waits[0][k] == 0 ? (now - start) / 1e9 : waits[0][k];
                        waits[1][k] =
                                desk.askAtOnce(bench -> run.get().isRunning()).join() ? 0 : (now - start) / 1e9;
                    }
                    desk.sleep(5);
                }
                desk.sleep(500);
            }
        }
        report(table, "`" + example + "`: a slider's move, until the first frame", waits[0]);
        report(table, "until the answer", waits[1]);
        report(table, "longest stall of the window meanwhile", waits[2]);
    }

    private static void report(Table table, String name, double[] seconds) {
        table.row(name, seconds[0], Arrays.stream(seconds).skip(1).sorted().toArray()[(seconds.length - 1) / 2]);
    }
}

package dev.brink.ui.export;

import dev.brink.export.Choices;
import dev.brink.export.Format;
import dev.brink.io.saved.Origin;
import dev.brink.io.saved.Solved;
import dev.brink.render.plot.Plotted;
import dev.brink.result.Result;
import dev.brink.result.Status;
import dev.brink.ui.results.ChartPanel;
import dev.brink.ui.state.Prompts;
import dev.brink.ui.state.Threads;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.viewport.Viewport;
import dev.brink.ui.widget.Widgets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Window;

/** The formats, each offered when what is on show has something to give in it. */
public final class ExportMenu extends Menu {
    private final Workbench bench;
    private final Viewport viewport;
    private final ChartPanel chart;
    private final Saver saver;
    private final ExportDialogs dialogs;

    public ExportMenu(
            Workbench bench, Viewport viewport, ChartPanel chart, Window owner, Prompts prompts, Threads threads) {
        super("Export");
        this.bench = bench;
        this.viewport = viewport;
        this.chart = chart;
        saver = new Saver(bench, prompts, threads);
        dialogs = new ExportDialogs(owner);

        add("Calculation report (HTML)…", Format.HTML, solved -> Optional.of(onShow(solved)));
        add("Result, to open again…", Format.RESULT, solved -> Optional.of(onShow(solved)));
        getItems().add(new SeparatorMenuItem());
        add("Picture of the view (PNG)…", () -> viewed().isPresent(), this::exportView);
        add("Animation (GIF)…", Format.GIF, solved -> dialogs.aboutAnimation(solvedOnShow(solved)));
        for (Format format : List.of(Format.SVG, Format.PNG)) {
            add(
                    "Plot (" + format + ")…",
                    () -> ended().isPresent() && chart.diagram().isPresent(),
                    () -> exportPlot(format));
        }
        getItems().add(new SeparatorMenuItem());
        add(
                "Table (CSV)…",
                Format.CSV,
                solved ->
                        dialogs.aboutTable(solvedOnShow(solved), chart.diagram().filter(Plotted.class::isInstance)));
        add("This frame for ParaView (VTU)…", Format.VTU, solved -> Optional.of(solvedOnShow(solved)));
        add("All frames for ParaView (PVD)…", Format.PVD, solved -> Optional.of(onShow(solved)));
        add("Conic problem (CBF)…", Format.CBF, solved -> dialogs.aboutTheorem(onShow(solved)));
    }

    private void add(String text, Format format, Function<Solved, Optional<Choices>> ask) {
        add(
                text,
                () -> ended().filter(solved -> format.obstacle(solved).isEmpty())
                        .isPresent(),
                () -> ended().ifPresent(
                                solved -> ask.apply(solved).ifPresent(choices -> saver.save(solved, format, choices))));
    }

    private void add(String text, BooleanSupplier possible, Runnable action) {
        MenuItem item = Widgets.menuItem(text, action);
        addEventHandler(ON_SHOWING, event -> item.setDisable(!possible.getAsBoolean()));
        getItems().add(item);
    }

    private void exportView() {
        viewed().ifPresent(solved ->
                dialogs.aboutPicture(onShow(solved)).ifPresent(choices -> saver.save(solved, Format.PNG, choices)));
    }

    private void exportPlot(Format format) {
        ended().ifPresent(solved -> chart.diagram()
                .map(Choices.usual(solved.result())::with)
                .flatMap(choices -> dialogs.aboutPlot(format).map(choices::with))
                .ifPresent(choices -> saver.save(solved, format, choices)));
    }

    private Optional<Solved> ended() {
        return bench.runs().shown().flatMap(run -> run.solved(bench.document().name()));
    }

    /** The run whose frame is in the viewport, or else the model with nothing solved. */
    private Optional<Solved> viewed() {
        if (viewport.asShown().isEmpty()) {
            return Optional.empty();
        }
        if (bench.frame().isPresent()) {
            return ended();
        }
        return bench.preview()
                .outline()
                .map(outline -> new Solved(
                        Origin.now(bench.document().name(), ""),
                        bench.model(),
                        new Result(Status.COMPLETED, "", List.of(), outline, List.of(), List.of(), Map.of())));
    }

    private Choices onShow(Solved solved) {
        return looking(solved)
                .withFrame(bench.frame().isPresent() ? bench.playhead().index() + 1 : 0);
    }

    /** While the model itself is shown, the frame that sums up the run stands in. */
    private Choices solvedOnShow(Solved solved) {
        return bench.frame().isPresent() ? onShow(solved) : looking(solved);
    }

    private Choices looking(Solved solved) {
        Choices usual = Choices.usual(solved.result());
        return viewport.asShown().map(usual::with).orElse(usual);
    }
}

package dev.brink.ui.status;

import dev.brink.ui.state.Log;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.widget.OnChange;
import dev.brink.ui.widget.Widgets;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** The tabs under the viewport. */
public final class Drawer extends TabPane {
    public Drawer(Workbench bench) {
        Tab notes = new Tab("Notes", notes(bench));
        Tab problems = new Tab("", new ProblemList(bench));
        Tab jobs = new Tab("", Widgets.scrolling(new JobList(bench.runs())));
        problems.setId("problems-tab");
        jobs.setId("jobs-tab");
        getTabs().addAll(notes, problems, jobs, new Tab("Log", log(bench.log())));
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        getStyleClass().add("drawer");
        setMinHeight(32);

        OnChange<Boolean> troubled = new OnChange<>(any -> {
            problems.setGraphic(any ? Widgets.styled(new FontIcon("mdi2a-alert-circle"), "problem-mark") : null);
            if (any) {
                getSelectionModel().select(problems);
            } else if (problems.isSelected()) {
                getSelectionModel().select(notes);
            }
        });
        bench.document().opened().watch(() -> getSelectionModel().select(notes));
        bench.changed().watch(() -> {
            int count = bench.problems().size();
            troubled.offer(count > 0);
            problems.setText(counted("Problems", count));
            jobs.setText(counted("Jobs", bench.runs().running().size()));
        });
    }

    private static String counted(String name, int count) {
        return count == 0 ? name : name + " (" + count + ")";
    }

    private static Node notes(Workbench bench) {
        VBox paragraphs = Widgets.styled(new VBox(), "notes");
        bench.document().changed().watch(() -> {
            String notes = bench.model().notes().strip();
            String text = notes.isEmpty() ? "This model has no notes. Select Model in the tree to write some." : notes;
            paragraphs
                    .getChildren()
                    .setAll(Stream.of(text.split("\n\\s*\n", -1))
                            .map(Widgets::paragraph)
                            .toList());
        });
        return Widgets.scrolling(paragraphs);
    }

    private static Node log(Log log) {
        TextArea text = Widgets.styled(new TextArea(), "log");
        text.setEditable(false);
        text.setWrapText(true);
        log.changed().watch(() -> {
            text.setText(log.text());
            text.end();
        });
        return text;
    }
}

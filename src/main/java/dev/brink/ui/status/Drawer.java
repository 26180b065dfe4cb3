package dev.brink.ui.status;

import dev.brink.ui.state.Log;
import dev.brink.ui.state.Run;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.widget.OnChange;
import dev.brink.ui.widget.Widgets;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import org.kordamp.ikonli.javafx.FontIcon;

/** The tabs under the viewport. */
public final class Drawer extends TabPane {
    public Drawer(Workbench bench) {
        Tab notes = new Tab("Notes", Widgets.scrolling(new LessonView(bench)));
        Tab solver = new Tab("Solver", new IterationList(bench.runs()));
        Tab problems = new Tab("", new ProblemList(bench));
        Tab jobs = new Tab("", Widgets.scrolling(new JobList(bench.runs())));
        problems.setId("problems-tab");
        jobs.setId("jobs-tab");
        getTabs().addAll(notes, problems, jobs, solver, new Tab("Log", log(bench.log())));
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
        OnChange<Boolean> paused = new OnChange<>(held -> {
            if (held) {
                getSelectionModel().select(solver);
            }
        });
        bench.runs()
                .changed()
                .watch(() ->
                        paused.offer(bench.runs().shown().filter(Run::isPaused).isPresent()));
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

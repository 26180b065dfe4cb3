package dev.brink.ui.status;

import atlantafx.base.theme.Styles;
import dev.brink.model.Lesson;
import dev.brink.ui.state.Workbench;
import dev.brink.ui.widget.OnChange;
import dev.brink.ui.widget.Widgets;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** The model's notes. What to watch, what to try and the reference value stand under their headings. */
public final class LessonView extends VBox {
    public LessonView(Workbench bench) {
        setId("lesson");
        getStyleClass().add("notes");
        OnChange<Lesson> lesson = new OnChange<>(this::show);
        bench.document().changed().watch(() -> lesson.offer(Lesson.of(bench.model())));
    }

    private void show(Lesson lesson) {
        getChildren()
                .setAll(lesson.paragraphs().stream().map(LessonView::paragraph).toList());
        if (lesson.paragraphs().isEmpty()) {
            getChildren()
                    .add(Widgets.paragraph(
                            "This model has no notes. Select Model in the tree to write some.", Styles.TEXT_MUTED));
        }
    }

    private static Node paragraph(Lesson.Paragraph paragraph) {
        Lesson.Part part = paragraph.part();
        if (part == Lesson.Part.PLAIN) {
            return Widgets.paragraph(paragraph.text());
        }
        Text heading = new Text(part.heading() + "  ");
        heading.getStyleClass().add("lesson-heading");
        TextFlow flow = new TextFlow(heading, new Text(paragraph.text()));
        flow.setMinHeight(USE_PREF_SIZE);
        return Widgets.styled(flow, "lesson-part", part.name().toLowerCase(Locale.ROOT));
    }
}

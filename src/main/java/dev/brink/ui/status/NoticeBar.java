package dev.brink.ui.status;

import atlantafx.base.theme.Styles;
import dev.brink.ui.state.Notices;
import dev.brink.ui.widget.Widgets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The notices, in a strip across the window. They never stand in the way of work, as a dialog would. */
public final class NoticeBar extends VBox {
    private static final int MOST = 3;

    public NoticeBar(Notices notices) {
        setId("notices");
        notices.changed()
                .watch(() -> getChildren()
                        .setAll(notices.all().stream()
                                .limit(MOST)
                                .map(notice -> row(notice, notices))
                                .toList()));
    }

    private static HBox row(Notices.Notice notice, Notices notices) {
        Label text = Widgets.paragraph(notice.text());
        HBox.setHgrow(text, Priority.ALWAYS);
        HBox row = Widgets.styled(new HBox(text), "notice-row");
        for (Notices.Answer answer : notice.answers()) {
            Button button = Widgets.styled(new Button(answer.label()), Styles.SMALL);
            button.setMinWidth(USE_PREF_SIZE);
            button.setOnAction(event -> answer.action().run());
            row.getChildren().add(button);
        }
        row.getChildren().add(Widgets.iconButton("mdi2c-close", "Not now", () -> notices.withdraw(notice.subject())));
        return row;
    }
}

package dev.brink.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.ComboBox;

/** A small menu of things that have names. It goes back to the name that was chosen whenever that is on offer. */
public final class Choice<T> extends ComboBox<String> {
    private final Function<T, String> naming;
    private List<T> offered = List.of();
    private String wanted = "";
    private boolean offering;

    /** The action runs when the choice is changed, but not when an offer changes it. */
    public Choice(String id, Function<T, String> naming, Runnable onChoice) {
        this.naming = naming;
        setId(id);
        getStyleClass().addAll(Styles.SMALL, "choice");
        setMinWidth(60);
        setMaxWidth(Double.MAX_VALUE);
        setVisibleRowCount(16);
        getSelectionModel().selectedIndexProperty().addListener((index, old, now) -> {
            if (!offering && now.intValue() >= 0) {
                wanted = getItems().get(now.intValue());
                onChoice.run();
            }
        });
    }

    /** Takes the index to show unless one of them has been chosen. */
    public void offer(List<T> things, int fallback) {
        offered = List.copyOf(things);
        List<String> names = things.stream().map(naming).toList();
        if (!names.equals(getItems())) {
            int kept = names.indexOf(wanted);
            offering = true;
            getSelectionModel().clearSelection();
            getItems().setAll(names);
            getSelectionModel().select(kept >= 0 ? kept : Math.min(fallback, names.size() - 1));
            offering = false;
        }
    }

    /** Offers nothing, so that the next offer starts afresh. */
    public void forget() {
        wanted = "";
        offer(List.of(), 0);
    }

    public Optional<T> chosen() {
        int index = getSelectionModel().getSelectedIndex();
        return index < 0 || index >= offered.size() ? Optional.empty() : Optional.of(offered.get(index));
    }
}

package dev.brink.ui.edit;

import dev.brink.ui.state.Workbench;
import dev.brink.ui.widget.OnChange;
import java.util.List;
import javafx.scene.layout.StackPane;

/** Only those parameters that have a slider or a choice of words. */
public final class SliderPanel extends StackPane {
    public SliderPanel(Workbench bench) {
        ParameterPanel rows = new ParameterPanel(
                bench, parameter -> parameter.isChoice() || (parameter.min() != null && parameter.max() != null));
        getChildren().add(rows);
        OnChange<List<Object>> shown = new OnChange<>(state -> rows.show(bench.problems()));
        bench.changed()
                .watch(() -> shown.offer(
                        List.of(bench.model(), bench.problems(), bench.drafts().texts())));
    }
}

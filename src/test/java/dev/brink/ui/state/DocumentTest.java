package dev.brink.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.io.ModelEdits;
import dev.brink.model.Model;
import java.util.List;
import org.junit.jupiter.api.Test;

class DocumentTest {
    private final Document document = new Document();
    private final Model first = document.model();

    private static Model titled(String title) {
        return ModelEdits.set(ModelEdits.blank(), "title", title);
    }

    @Test
    void aDragIsOneStepOfUndo() {
        List.of("a", "b", "c").forEach(title -> document.drag(titled(title)));
        document.endDrag();
        document.drag(titled("d"));

        document.undo();
        assertThat(document.model()).isEqualTo(titled("c"));
        document.undo();
        assertThat(document.model()).isEqualTo(first);
        assertThat(document.canUndo()).isFalse();
        document.redo();
        assertThat(document.model()).isEqualTo(titled("c"));
    }

    @Test
    void aDragThatComesToNothingLeavesTheHistoryAlone() {
        document.edit(titled("a"));
        document.undo();

        document.drag(titled("b"));
        document.cancelDrag();
        document.drag(titled("b"));
        document.drag(first);
        document.endDrag();

        assertThat(document.model()).isEqualTo(first);
        assertThat(document.canUndo()).isFalse();
        document.redo();
        assertThat(document.model()).isEqualTo(titled("a"));
    }
}

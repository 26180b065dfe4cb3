package dev.brink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.analysis.Analyses;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualStoryTest {
    @Test
    void helpOpensTheManualWhereASearchFindsItsWords(@TempDir Path home) throws TimeoutException {
        try (Desk desk = new Desk(home, Analyses::run, new Startup(null, null, false))) {
            desk.clickOn("_Help").clickOn("Manual");
            desk.await(bench -> desk.lookup(".manual").tryQuery().isPresent());
            desk.interact(
                    () -> desk.lookup(".manual #search").queryTextInputControl().setText("badINPUTexception"));

            assertThat(desk.lookup(".manual .h1 .words").queryText().getText()).isEqualTo("Java API");
            assertThat(desk.lookup(".manual .found .words").queryAllAs(Text.class))
                    .map(Text::getText)
                    .contains("BadInputException");
        }
    }
}

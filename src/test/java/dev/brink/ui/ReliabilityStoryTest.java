package dev.brink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.analysis.Analyses;
import dev.brink.io.ModelFile;
import dev.brink.model.Model;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A margin of two normal variables in the window, with the real solver. */
class ReliabilityStoryTest {
    @Test
    void densitiesAndImportanceAreShown(@TempDir Path home) throws TimeoutException {
        Model model = ModelFile.read(Path.of("src/test/resources/format-1/every-chance-key.brink.yaml"))
                .model();
        try (Desk desk = new Desk(home, Analyses::run, new Startup(model, null, true))) {
            desk.awaitText("#standing", "Completed");
            desk.awaitText("#density-S", "normal, sd 10\n90% from 104 to 136");
            assertThat(desk.text("#output-beta")).isEqualTo("3");
            ComboBox<String> chooser = desk.lookup("#chart-chooser").queryComboBox();
            desk.interact(() -> chooser.setValue("Importance"));
            desk.awaitText("#importance-R", "50.0%");
            desk.interact(() -> chooser.setValue("Standard normal space"));
        }
    }
}

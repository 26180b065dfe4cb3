package dev.brink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.analysis.JobPool;
import dev.brink.analysis.Runs;
import dev.brink.io.saved.ResultFile;
import dev.brink.io.saved.Specimens;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportStoryTest {
    @Test
    void aSavedResultOpensUnsolvedAndIsExportedAsItIsShown(@TempDir Path home) throws IOException, TimeoutException {
        Path saved = home.resolve("roof.brink-result");
        ResultFile.write(Specimens.solve(Runs.example("hinged-roof", "n=4"), "linear"), saved);
        JobPool.Solver never = (model, analysis, execution, listener) -> {
            throw new AssertionError("it was solved again");
        };
        try (Desk desk = new Desk(home, never, new Startup(null, saved, false))) {
            desk.awaitText("#standing", "Completed");
            assertThat(desk.<String>ask(bench -> bench.analysis().get())).isEqualTo("linear");
            assertThat(desk.<Boolean>ask(bench -> bench.document().file().isEmpty()))
                    .isTrue();

            desk.prompts.file = home.resolve("roof");
            choose(desk, "Calculation report");
            desk.await(bench -> bench.log().latest().startsWith("Exported"));
            assertThat(home.resolve("roof.html")).content().contains("Hinged roof");

            choose(desk, "Picture of the view");
            desk.await(bench -> desk.lookup("#export-width").tryQuery().isPresent());
            Button export = desk.lookup("Export…").queryButton();
            TextField width = desk.lookup("#export-width").query();
            desk.interact(() -> width.setText("12"));
            assertThat(export.isDisabled()).isTrue();
            desk.interact(() -> width.setText("321"));
            desk.interact(export::fire);
            desk.await(bench -> bench.log().latest().endsWith(".png"));
            assertThat(ImageIO.read(home.resolve("roof.png").toFile()).getWidth())
                    .isEqualTo(321);
            assertThat(desk.prompts.errors).isEmpty();
        }
    }

    private static void choose(Desk desk, String text) {
        MenuItem item = desk.lookup(".menu-bar").queryAs(MenuBar.class).getMenus().get(0).getItems().stream()
                .flatMap(entry -> entry instanceof Menu menu ? menu.getItems().stream() : Stream.empty())
                .filter(entry -> String.valueOf(entry.getText()).startsWith(text))
                .findFirst()
                .orElseThrow();
        Platform.runLater(item::fire);
    }
}

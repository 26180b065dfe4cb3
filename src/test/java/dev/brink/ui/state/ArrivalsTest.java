package dev.brink.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.analysis.Analyses;
import dev.brink.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArrivalsTest {
    private static final String SQUARE = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n";

    @TempDir
    Path folder;

    private final Threads threads = new Threads(Runnable::run, Runnable::run, task -> {});
    private final Workbench bench = new Workbench(threads, Analyses::run);
    private final ScriptedPrompts prompts = new ScriptedPrompts();

    @Test
    void anImportedModelCannotBeSavedOverItsSource() throws IOException {
        importFile("square.OBJ", SQUARE);
        assertThat(bench.model().mesh().surface().area()).isEqualTo(1);
        assertThat(bench.document().file()).isEmpty();
        assertThat(bench.notices().all()).anyMatch(notice -> notice.text().contains("states no units"));
    }

    @Test
    void aBareMeshIsOfferedItsUsesUntilOneIsTaken() throws IOException {
        importFile("square.obj", SQUARE);
        assertThat(answers()).map(Notices.Answer::label).containsExactly("A shell", "Fabric", "Ground");
        answers().get(2).action().run();
        assertThat(bench.model().isGround()).isTrue();
        assertThat(answers()).isEmpty();
        bench.undo();
        assertThat(answers()).hasSize(3);
    }

    @Test
    void aFaultyFileIsLocatedAndLeavesTheOpenModel() throws IOException {
        importFile("square.obj", SQUARE);
        Model before = bench.model();
        importFile("torn.obj", SQUARE + "f 1 2 9\n");
        assertThat(prompts.errors).singleElement().asString().contains("torn.obj:6");
        assertThat(bench.model()).isSameAs(before);
    }

    private void importFile(String name, String text) throws IOException {
        prompts.file = Files.writeString(folder.resolve(name), text);
        new Filing(bench, settings(), prompts, threads).chooseAndImport();
    }

    private List<Notices.Answer> answers() {
        return bench.notices().all().stream()
                .flatMap(notice -> notice.answers().stream())
                .toList();
    }

    private Settings settings() {
        return new Settings(folder.resolve("home/settings"), Runnable::run);
    }
}

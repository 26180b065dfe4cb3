package dev.brink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.io.Examples;
import dev.brink.io.ModelEdits;
import dev.brink.io.ModelFile;
import dev.brink.model.Model;
import dev.brink.ui.state.Run;
import dev.brink.ui.state.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The window around a solver that the test holds, so that every moment of a run can be looked at. */
class MainWindowTest {
    private static final String THICKNESS = "#parameters-t-value";

    @TempDir
    Path home;

    private final SteppedSolver solver = new SteppedSolver();
    private Desk desk;

    @BeforeEach
    void openTheRoof() throws TimeoutException {
        desk = new Desk(home, solver, new Startup(Examples.open("hinged-roof").model(), null, false));
        desk.await(bench -> !bench.preview().isBusy());
    }

    @AfterEach
    void close() {
        desk.close();
    }

    @Test
    void framesShowAsTheyArriveAndTheAnswerOnlyAtTheEnd() throws TimeoutException {
        desk.clickOn("#run");
        solver.allow(2);
        desk.awaitText("#frame", "pass 2");
        assertThat(desk.text("#standing")).isEqualTo("Solving");
        assertThat(desk.lookup("#output-lower").tryQuery()).isEmpty();
        assertThat(desk.lookup("3.5 kPa").tryQuery()).isPresent();

        solver.allow(SteppedSolver.FRAMES - 2);
        desk.awaitText("#standing", "Completed");
        assertThat(desk.text("#output-lower")).isEqualTo("4.5 kPa");
    }

    @Test
    void stopEndsEveryRunAndKeepsItsFrames() throws TimeoutException {
        desk.clickOn("#run");
        solver.allow(3);
        desk.awaitText("#frame", "pass 3");
        desk.clickOn("#run");
        desk.await(bench -> bench.runs().running().size() == 2);

        desk.clickOn("#stop");
        desk.await(bench -> bench.runs().running().isEmpty());
        desk.clickOn("#jobs-tab").clickOn("Run 1 · path");
        assertThat(desk.text("#standing")).isEqualTo("Incomplete");
        assertThat(desk.text("#frame")).isEqualTo("pass 3");
        assertThat(desk.lookup("#output-lower").tryQuery()).isEmpty();
    }

    @Test
    void aClickOnTheCurveShowsThatStateAndPlayGoesOnFromThere() throws TimeoutException {
        solve();
        Bounds plot = desk.bounds(desk.lookup(".plot-view").queryAs(Node.class)).query();
        desk.clickOn(plot.getMinX() + 5, plot.getMaxY() - 5);
        assertThat(desk.text("#frame")).isEqualTo("pass 1");

        desk.clickOn("#play");
        desk.awaitText("#frame", "pass " + SteppedSolver.FRAMES);
    }

    @Test
    void aResultIsStaleFromTheFirstKeyAndEachVersionOfTheModelRecallsItsOwn() throws TimeoutException {
        solve();
        desk.retype(THICKNESS, "8");
        assertThat(desk.text("#standing")).isEqualTo("Out of date");
        solve();
        assertThat(desk.lookup("#compare").query().isVisible()).isTrue();

        desk.clickOn("#undo");
        assertThat(desk.text(THICKNESS)).isEqualTo("12.7");
        assertThat(desk.text("#standing")).isEqualTo("Completed");
        assertThat(shownRun()).isEqualTo("Run 1 · path");

        desk.clickOn("#jobs-tab").clickOn("Run 2 · path · t = 8");
        assertThat(desk.text("#standing")).isEqualTo("Out of date");
        desk.clickOn("#restore");
        assertThat(desk.text(THICKNESS)).isEqualTo("8");
        assertThat(desk.text("#standing")).isEqualTo("Completed");
    }

    @Test
    void anAutomaticRunGivesWayToThatOfTheNextEdit() throws TimeoutException {
        desk.clickOn("#automatic");
        desk.retype(THICKNESS, "9").push(KeyCode.ENTER);
        desk.await(
                bench -> bench.runs().all().stream().map(Run::number).toList().equals(List.of(2)));
        solver.allow(SteppedSolver.FRAMES);
        desk.awaitText("#standing", "Completed");
        assertThat(shownRun()).isEqualTo("Run 2 · path · t = 9");
    }

    @Test
    void aDragOfASliderIsOneStepOfUndo() {
        desk.drag("#slider-t .thumb").moveBy(15, 0).dropBy(15, 0);
        String dragged = desk.text(THICKNESS);
        assertThat(Double.parseDouble(dragged)).isGreaterThan(12.7);

        desk.push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(desk.text(THICKNESS)).isEqualTo("12.7");
        assertThat(desk.ask(Workbench::canUndo)).isFalse();
        desk.push(KeyCode.SHORTCUT, KeyCode.Y);
        assertThat(desk.text(THICKNESS)).isEqualTo(dragged);
    }

    @Test
    void anItemPickedInTheTreeIsEditedAndSaved() throws TimeoutException {
        desk.prompts.file = home.resolve("roof.brink.yaml");
        // By key, because two clicks on a busy machine are no double click.
        desk.clickOn("Materials").push(KeyCode.RIGHT).clickOn("plastic");
        desk.retype("#materials-plastic-E", "3 GPa");
        assertThat(desk.title()).isEqualTo("*Hinged roof - Brink");

        desk.push(KeyCode.SHORTCUT, KeyCode.S);
        desk.await(bench -> !bench.hasUnsavedWork());
        assertThat(desk.title()).isEqualTo("roof.brink.yaml - Brink");
        assertThat(desk.prompts.file).content().contains("3 GPa");
        assertThat(ModelFile.read(desk.prompts.file).model()).isEqualTo(desk.ask(Workbench::model));
    }

    @Test
    void aProblemLeadsToTheItemAtFault() throws TimeoutException {
        desk.retype(THICKNESS, "-1").push(KeyCode.ENTER);
        desk.await(bench -> !bench.preview().isBusy() && !bench.problems().isEmpty());
        desk.clickOn("#problems .list-cell");
        String selected = desk.ask(bench -> bench.selection().get());
        assertThat(selected).isEqualTo("sections.skin");
        assertThat(desk.text("#sections-skin-thickness")).isEqualTo("t");
    }

    @Test
    void anItemIsAddedUnderAFreeNameOnly() {
        desk.clickOn("Points").clickOn("Add point…");
        desk.retype("#new-name", "tip").push(KeyCode.ENTER);
        desk.clickOn("Points").clickOn("Add point…");
        desk.retype("#new-name", "tip").push(KeyCode.ENTER);
        assertThat(desk.lookup("the name 'tip' is taken").tryQuery()).isPresent();

        desk.clickOn("Cancel");
        assertThat(desk.ask(Workbench::model).points()).containsOnlyKeys("tip");
    }

    @Test
    void aParameterSetOnOpeningAFileIsAnUnsavedEdit() throws TimeoutException, IOException {
        desk.close();
        Model written = Examples.open("hinged-roof").model();
        Model thinner = ModelEdits.setParameter(written, "t", "6");
        ModelFile.write(written, home.resolve("roof.brink.yaml"));
        desk = new Desk(home, solver, new Startup(thinner, written, home.resolve("roof.brink.yaml"), false));
        assertThat(desk.title()).isEqualTo("*roof.brink.yaml - Brink");
        desk.clickOn("#undo");
        assertThat(desk.title()).isEqualTo("roof.brink.yaml - Brink");
    }

    @Test
    void aFrameIsKeptBesideTheCurrentOne() throws TimeoutException {
        solve();
        desk.clickOn("#beside").clickOn("The first frame: pass 1");
        desk.awaitText("#viewport-beside .caption", "Run 1 · path · pass 1\n8 elements  ·  True scale");
        assertThat(desk.text("#frame")).isEqualTo("pass " + SteppedSolver.FRAMES);
    }

    @Test
    void theTreeListsTheRunsAndAClickShowsOne() throws TimeoutException {
        solve();
        desk.retype(THICKNESS, "8");
        solve();
        TreeView<String> tree = desk.lookup("#tree").query();
        desk.interact(() -> {
            List<TreeItem<String>> branches = tree.getRoot().getChildren();
            branches.get(branches.size() - 1).setExpanded(true);
            tree.scrollTo(tree.getExpandedItemCount());
        });
        desk.clickOn(desk.from(tree).lookup("Run 1 · path").queryAs(Node.class));
        assertThat(shownRun()).isEqualTo("Run 1 · path");
        assertThat(desk.lookup("#remove").query().isDisabled()).isTrue();
    }

    private void solve() throws TimeoutException {
        desk.clickOn("#run");
        solver.allow(SteppedSolver.FRAMES);
        desk.awaitText("#standing", "Completed");
    }

    private String shownRun() {
        return desk.ask(bench -> bench.runs().shown().orElseThrow().title());
    }
}

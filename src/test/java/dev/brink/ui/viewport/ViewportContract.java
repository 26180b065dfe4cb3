package dev.brink.ui.viewport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.testfx.util.WaitForAsyncUtils.asyncFx;
import static org.testfx.util.WaitForAsyncUtils.waitFor;
import static org.testfx.util.WaitForAsyncUtils.waitForFxEvents;

import atlantafx.base.theme.PrimerLight;
import dev.brink.numeric.Vec3;
import dev.brink.render.Camera;
import dev.brink.render.Picture;
import dev.brink.render.Projection;
import dev.brink.render.Rasteriser;
import dev.brink.render.Samples;
import dev.brink.render.Scenery;
import dev.brink.render.StandardView;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.image.Image;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;

/** What a viewport does, whichever back end draws it. */
abstract class ViewportContract extends ApplicationTest {
    final Outline vault = Samples.vault();
    BackEnd backEnd;
    Viewport viewport;

    abstract BackEnd newBackEnd();

    @Override
    public void start(Stage stage) {
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        backEnd = newBackEnd();
        viewport = new Viewport(backEnd, newBackEnd());
        stage.setScene(new Scene(viewport, 600, 460));
        stage.sizeToScene();
        stage.show();
    }

    @Override
    public void stop() {
        viewport.dispose();
    }

    @Test
    void drawsWhatTheRasteriserDraws() throws Exception {
        Outline section = Samples.section(6);
        assertMatchesRasteriser(show(
                section, Samples.frame(section.mesh(), p -> Vec3.ZERO, Samples.field("x", section.mesh(), Vec3::x))));
        assertMatchesRasteriser(show(vault, Samples.dimpled(vault, 25)));
        interact(() -> viewport.look(StandardView.BOTTOM));
        assertMatchesRasteriser(settled());
    }

    @Test
    void clicksSelectAndHoveringProbes() throws Exception {
        Shown shown = show(vault, Samples.dimpled(vault, 8));
        Vec3 crown = shown.view().project(new Vec3(0, 0, 92));
        clickOn(onScreen(crown.x(), crown.y() - 22));
        assertThat(viewport.selectionProperty().get()).isEqualTo("loads.crown");
        clickOn(onScreen(crown.x() + 40, crown.y() + 40));
        assertThat(viewport.selectionProperty().get()).isEqualTo("geometry.face");
        assertThat(settled().scenery().highlight().ends()).isNotEmpty();
        clickOn(onScreen(590, 200));
        assertThat(viewport.selectionProperty().get()).isEmpty();

        moveTo(onScreen(crown.x() + 1, crown.y()));
        settled();
        assertThat(lookup(".probe").queryLabeled().getText()).isEqualTo("Field dip: 8 kPa\nnode 1\nat (0, 0, 100) mm");
    }

    @Test
    void theMouseOrbitsPansAndZoomsToTheCursor() throws Exception {
        Camera opening = show(vault, null).view().camera();
        drag(onScreen(300, 250)).dropBy(60, 0);
        Projection turned = settled().view();
        assertThat(turned.camera().azimuth()).isLessThan(opening.azimuth());
        assertThat(viewport.selectionProperty().get()).isEmpty();

        drag(onScreen(300, 250), MouseButton.SECONDARY).dropBy(30, 20);
        Projection panned = settled().view();
        assertThat(panned.project(Vec3.ZERO)
                        .distanceTo(turned.project(Vec3.ZERO).plus(new Vec3(30, 20, 0))))
                .isLessThan(1.5);

        Vec3 under = panned.unproject(new Vec3(420, 120, 0));
        moveTo(onScreen(420, 120)).scroll(3, VerticalDirection.UP);
        Projection zoomed = settled().view();
        assertThat(zoomed.camera().pixel()).isNotEqualTo(panned.camera().pixel());
        assertThat(zoomed.project(under).distanceTo(new Vec3(420, 120, 0))).isLessThan(1.5);

        assertThat(show(Samples.vault(), Samples.dimpled(vault, 90)).view().camera())
                .isEqualTo(zoomed.camera());
        clickOn("#viewport-fit");
        assertThat(settled().view().camera().pixel())
                .isNotEqualTo(zoomed.camera().pixel());
    }

    @Test
    void aFloodOfFramesIsCoalescedOffTheFxThreadAndEndsOnTheLast() throws Exception {
        Camera opening = show(vault, null).view().camera();
        List<Boolean> onFxThread = Collections.synchronizedList(new ArrayList<>());
        List<Frame> frames = IntStream.range(0, 300)
                .mapToObj(i -> Samples.frame(
                        vault.mesh(), p -> Vec3.Z.times(-i / 100.0), Samples.field("f", Field.Location.NODE, () -> {
                            onFxThread.add(Platform.isFxApplicationThread());
                            return new double[vault.mesh().nodeCount()];
                        })))
                .toList();
        interact(() -> frames.forEach(frame -> viewport.show(vault, frame)));
        Shown last = settled();
        assertThat(last.scenery().frame()).isSameAs(frames.get(299));
        assertThat(last.view().camera()).isEqualTo(opening);
        assertThat(onFxThread).containsOnly(false).hasSizeLessThan(4);
    }

    @Test
    void theToolsFitAndChangeWhatIsDrawn() throws Exception {
        show(vault, Samples.dimpled(vault, 8));
        Node fit = lookup("#viewport-fit").query();
        assertThat(fit.getBoundsInParent().getMaxX()).isLessThanOrEqualTo(600);
        MenuButton fields = lookup("#viewport-field").query();
        interact(() -> ((Menu) fields.getItems().get(0)).getItems().get(1).fire());
        clickOn("#viewport-mirrors");
        Scenery next = show(vault, Samples.dimpled(vault, 9)).scenery();
        assertThat(next.mirrored()).isFalse();
        assertThat(fields.getText()).isEqualTo("Field wave");
        assertThat(lookup(".caption").queryLabeled().getText()).contains("True scale", "What wave means.");

        MenuButton scale = lookup("#viewport-scale").query();
        interact(() -> scale.getItems().get(2).fire());
        assertThat(settled().scenery().scale()).isZero();
    }

    @Test
    void aFieldThatFailsIsReportedAndClearingEmptiesTheView() throws Exception {
        Field broken = Samples.field("f", Field.Location.NODE, () -> {
            throw new IllegalStateException("no stresses");
        });
        assertThat(show(vault, Samples.frame(vault.mesh(), p -> Vec3.ZERO, broken))
                        .scenery()
                        .contours())
                .isNull();
        assertThat(lookup(".caption").queryLabeled().getText()).contains("could not be computed: no stresses");

        interact(() -> {
            viewport.show(vault, null);
            viewport.clear();
        });
        waitForFxEvents();
        assertThat(asyncFx(viewport::settled).get()).isEmpty();
    }

    @Test
    void aFrameBesideAnotherSharesItsCameraWhicheverIsDragged() throws Exception {
        Frame earlier = Samples.dimpled(vault, 2);
        interact(() -> viewport.show(
                new Viewport.Subject(vault, Samples.dimpled(vault, 9), "now"),
                new Viewport.Subject(vault, earlier, "then")));
        Camera opening = settled().view().camera();
        Point2D inOther = lookup("#viewport-beside").query().localToScreen(150, 200);
        drag(inOther).dropBy(40, 0);
        Shown main = settled();
        waitFor(
                30,
                TimeUnit.SECONDS,
                () -> asyncFx(viewport::settledBeside).get().isPresent());
        Shown other = asyncFx(viewport::settledBeside).get().orElseThrow();
        assertThat(other.scenery().frame()).isSameAs(earlier);
        assertThat(other.view().camera()).isEqualTo(main.view().camera()).isNotEqualTo(opening);
        assertThat(main.view().width()).isEqualTo(300);
        assertThat(show(vault, earlier).view().width()).isEqualTo(600);
    }

    @Test
    void groundStandsStillUntilItIsAnimated() throws Exception {
        Outline ground = Samples.mechanism(Samples.section(4));
        Frame frame = Samples.frame(ground.mesh(), p -> Vec3.X);
        assertThat(show(ground, frame).scenery().scale()).isZero();
        clickOn("#viewport-animate");
        waitFor(
                30,
                TimeUnit.SECONDS,
                () -> asyncFx(() -> lookup(".caption").queryLabeled().getText())
                        .get()
                        .startsWith("Mechanism"));
        clickOn("#viewport-animate");
        assertThat(settled().scenery().scale()).isZero();
    }

    Shown show(Outline outline, Frame frame) throws Exception {
        interact(() -> viewport.show(outline, frame));
        return settled();
    }

    Shown settled() throws Exception {
        waitForFxEvents();
        waitFor(30, TimeUnit.SECONDS, () -> asyncFx(viewport::settled).get().isPresent());
        return asyncFx(viewport::settled).get().orElseThrow();
    }

    Point2D onScreen(double x, double y) {
        return lookup("#viewport-area").query().localToScreen(x, y);
    }

    /** Lines and the limits of bands are smoothed differently, so a few pixels in a hundred may differ. */
    void assertMatchesRasteriser(Shown shown) throws Exception {
        SnapshotParameters transparent = new SnapshotParameters();
        transparent.setFill(Color.TRANSPARENT);
        Image screen = asyncFx(() -> backEnd.node().snapshot(transparent, null)).get();
        Picture expected = new Rasteriser().draw(shown.scenery(), shown.view(), 1, 2);
        int drawn = 0;
        int misplaced = 0;
        int miscoloured = 0;
        for (int y = 0; y < expected.height(); y++) {
            for (int x = 0; x < expected.width(); x++) {
                int want = expected.at(x, y);
                int got = screen.getPixelReader().getArgb(x, y);
                misplaced += Math.abs((want >>> 24) - (got >>> 24)) > 200 ? 1 : 0;
                if (want >>> 24 == 255) {
                    drawn++;
                    int difference = IntStream.of(0, 8, 16)
                            .map(shift -> Math.abs(((want >> shift) & 255) - ((got >> shift) & 255)))
                            .max()
                            .orElseThrow();
                    miscoloured += difference > 24 ? 1 : 0;
                }
            }
        }
        assertThat(drawn).isGreaterThan(20_000);
        assertThat(misplaced).as("pixels that only one covers").isLessThan(drawn / 500);
        assertThat(miscoloured).as("pixels of another colour").isLessThan(drawn / 25);
    }
}

package dev.brink.ui.viewport;

import dev.brink.numeric.Vec3;
import dev.brink.render.Ink;
import dev.brink.render.Probe;
import dev.brink.render.Projection;
import dev.brink.render.Scenery;
import dev.brink.render.figure.Captions;
import dev.brink.render.plot.MohrDiagram;
import dev.brink.ui.widget.CanvasPad;
import java.util.Optional;
import javafx.scene.Group;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.shape.Circle;

/** A ring on the probed node, and a note beside it. */
final class ProbeTip extends Group {
    private static final double GAP = 16;
    private static final double MOHR_WIDE = 260;
    private static final double MOHR_TALL = 160;

    private final Circle ring = new Circle(4);
    private final Label note = new Label();
    private final ProfilePlot plot = new ProfilePlot();
    private final Canvas mohr = new Canvas();

    ProbeTip() {
        ring.getStyleClass().add("probe-ring");
        note.getStyleClass().add("probe");
        note.setContentDisplay(ContentDisplay.BOTTOM);
        getChildren().addAll(ring, note);
        setMouseTransparent(true);
        setManaged(false);
        setVisible(false);
    }

    void show(
            Scenery scenery,
            Projection view,
            Probe probe,
            Optional<ProfilePlot.Sample> profile,
            Optional<MohrDiagram> circle) {
        Vec3 node = view.project(probe.corner());
        ring.setCenterX(node.x());
        ring.setCenterY(node.y());
        note.setText(Captions.of(scenery, probe));
        profile.ifPresent(sample -> plot.paint(sample, scenery.ink()));
        circle.ifPresent(diagram -> diagram.paint(
                new CanvasPad(mohr, MOHR_WIDE, MOHR_TALL), scenery.ink().equals(Ink.of(true))));
        note.setGraphic(profile.isPresent() ? plot : circle.isPresent() ? mohr : null);
        note.applyCss();
        note.autosize();
        Vec3 cursor = view.project(probe.point());
        note.relocate(
                beside(cursor.x(), note.getWidth(), view.width()), beside(cursor.y(), note.getHeight(), view.height()));
        setVisible(true);
    }

    private static double beside(double cursor, double size, double room) {
        return Math.rint(cursor + GAP + size < room ? cursor + GAP : Math.max(0, cursor - GAP - size));
    }
}

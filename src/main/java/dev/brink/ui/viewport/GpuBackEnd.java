package dev.brink.ui.viewport;

import dev.brink.numeric.Vec3;
import dev.brink.render.Camera;
import dev.brink.render.Lighting;
import dev.brink.render.Projection;
import dev.brink.render.Scenery;
import java.util.function.Consumer;
import javafx.scene.AmbientLight;
import javafx.scene.Group;
import javafx.scene.LightBase;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.PointLight;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.paint.Color;
import javafx.scene.transform.Translate;
import org.fxyz3d.utils.CameraTransformer;
import org.jspecify.annotations.Nullable;

/**
 * Draws with JavaFX 3D. JavaFX's parallel camera cannot be turned or clipped freely, so a very long lens stands in for
 * the orthographic one; they differ by a fraction of a pixel.
 */
final class GpuBackEnd implements BackEnd {
    static final String NAME = "3d";

    /** From the eye to the middle of the model, in the model's radii. */
    private static final double DISTANCE = 2000;

    /** How far a symbol may stand out from the model, in pixels. */
    private static final double SYMBOL_REACH = 50;

    private record Request(Scenery scenery, Projection view, Consumer<Shown> onShown) {}

    private final PerspectiveCamera lens = new PerspectiveCamera(true);
    private final CameraTransformer rig = new CameraTransformer();
    private final Group shaded = new Group();
    private final Group flat = new Group();
    private final SubScene screen = new SubScene(new Group(rig, shaded, flat), 1, 1, true, SceneAntialiasing.BALANCED);
    private final GpuSymbols solids = new GpuSymbols();
    private final Latest converting = new Latest("brink-3d");
    private @Nullable GpuModel model;
    private @Nullable Request request;

    GpuBackEnd() {
        // Two opposed lamps light both sides of a surface alike.
        light(shaded, lamp(Lighting.DIRECTION));
        light(shaded, lamp(Lighting.DIRECTION.times(-1)));
        light(shaded, new AmbientLight(Color.gray(Lighting.AMBIENT)));
        light(flat, new AmbientLight(Color.WHITE));
        rig.getChildren().add(lens);
        screen.setCamera(lens);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Node node() {
        return screen;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The very same scenery needs no new meshes.
    public void draw(Scenery scenery, Projection view, Consumer<Shown> onShown) {
        boolean fresh = request == null || request.scenery() != scenery;
        request = new Request(scenery, view, onShown);
        if (fresh) {
            converting.submit(() -> new GpuModel(scenery), converted -> {
                model = converted;
                converted.assemble(solids, shaded, flat);
                present();
            });
        } else {
            present();
        }
    }

    @Override
    public boolean idle() {
        return converting.idle();
    }

    @Override
    public void clear() {
        converting.cancel();
        model = null;
        request = null;
        shaded.getChildren().clear();
        flat.getChildren().clear();
    }

    @Override
    public void dispose() {
        clear();
        converting.dispose();
    }

    /** Shows the newest meshes that there are, through the newest camera. */
    private void present() {
        if (model != null && request != null) {
            aim(model, request.view());
            request.onShown().accept(new Shown(model.scenery(), request.view()));
        }
    }

    private void aim(GpuModel subject, Projection view) {
        Camera camera = view.camera();
        screen.setWidth(view.width());
        screen.setHeight(view.height());
        Vec3 target = subject.place(camera.target()).perpendicularTo(camera.towardsEye());
        rig.setTranslate(target.x(), target.y(), target.z());
        rig.setRotate(-90 - Math.toDegrees(camera.elevation()), 0, 90 + Math.toDegrees(camera.azimuth()));
        double pixel = subject.length(camera.pixel());
        double depth = 1.01 + SYMBOL_REACH * pixel;
        double distance = DISTANCE * depth;
        lens.setTranslateZ(-distance);
        lens.setNearClip(distance - depth);
        lens.setFarClip(distance + depth);
        lens.setFieldOfView(Math.toDegrees(2 * Math.atan(pixel * view.height() / 2 / distance)));
        subject.adaptTo(camera);
    }

    private void light(Group lit, LightBase light) {
        light.getScope().add(lit);
        rig.getChildren().add(light);
    }

    /** A distant point, because JavaFX dims a directional light on nodes that are scaled down, as symbols are. */
    private static PointLight lamp(Vec3 direction) {
        PointLight lamp = new PointLight(Color.gray(Lighting.DIFFUSE));
        Vec3 place = direction.times(-DISTANCE);
        lamp.getTransforms().add(new Translate(place.x(), place.y(), place.z()));
        return lamp;
    }
}

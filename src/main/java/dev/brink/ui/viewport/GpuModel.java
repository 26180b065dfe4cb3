package dev.brink.ui.viewport;

import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import dev.brink.render.Camera;
import dev.brink.render.Lines;
import dev.brink.render.Rod;
import dev.brink.render.Scenery;
import dev.brink.render.Surface;
import dev.brink.render.Symbol;
import dev.brink.ui.widget.Colours;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.Cylinder;
import javafx.scene.shape.DrawMode;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import javafx.scene.transform.Affine;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Translate;

/**
 * A scenery as JavaFX 3D nodes, which may be built on any thread. They are moved and scaled into the unit sphere, so
 * that single precision serves for any units and any distance from the origin.
 */
final class GpuModel {
    private static final int TEXELS_PER_TONE = 128;
    private static final int ROD_SIDES = 14;

    /** The least lift that the depth buffer can tell from none, at any zoom. */
    private static final double FINEST_LIFT = 2e-6;

    /** One hairline's worth of some lines, and how many pixels it is set aside to make them wide. */
    private record Wire(Lines lines, MeshView view, double right, double up) {}

    private final Scenery scenery;
    private final Vec3 centre;
    private final double radius;
    private final MeshView skin;
    private final List<Wire> wires = new ArrayList<>();
    private final Scale rodSize = new Scale();
    private final Scale symbolSize = new Scale();

    GpuModel(Scenery scenery) {
        this.scenery = scenery;
        Box bounds = Box.around(scenery.places().toList());
        centre = bounds.centre();
        radius = bounds.diagonal() > 0 ? bounds.diagonal() / 2 : 1;
        skin = surface(scenery.surface());
        scenery.lines().forEach(this::addWires);
    }

    Scenery scenery() {
        return scenery;
    }

    /** Fills a group that is shaded and one that keeps its colours. Symbols share live meshes: FX thread only. */
    void assemble(GpuSymbols solids, Group shaded, Group flat) {
        shaded.getChildren().clear();
        flat.getChildren().clear();
        (scenery.section() ? flat : shaded).getChildren().add(skin);
        for (Symbol symbol : scenery.symbols()) {
            Vec3 at = place(symbol.anchor());
            Group solid = solids.of(symbol);
            solid.getTransforms().addAll(new Translate(at.x(), at.y(), at.z()), symbolSize);
            shaded.getChildren().add(solid);
        }
        scenery.rods().forEach(rod -> shaded.getChildren().add(cylinder(rod)));
        // Lines are translucent, so they come after all that may lie behind them.
        wires.forEach(wire -> flat.getChildren().add(wire.view()));
    }

    /** Keeps symbols and the lift of lines the same in pixels, and fades lines that crowd. */
    void adaptTo(Camera camera) {
        double pixel = length(camera.pixel());
        symbolSize.setX(pixel);
        symbolSize.setY(pixel);
        symbolSize.setZ(pixel);
        rodSize.setX(pixel);
        rodSize.setZ(pixel);
        for (Wire wire : wires) {
            ((PhongMaterial) wire.view().getMaterial())
                    .setDiffuseColor(wireColour(wire.lines().argb(camera)));
            Vec3 shift = camera.towardsEye()
                    .times(wire.lines().lift() * Math.max(pixel, FINEST_LIFT))
                    .plus(camera.right().times(wire.right() * pixel))
                    .plus(camera.up().times(wire.up() * pixel));
            wire.view().getTransforms().setAll(new Translate(shift.x(), shift.y(), shift.z()));
        }
    }

    Vec3 place(Vec3 point) {
        return point.minus(centre).times(1 / radius);
    }

    double length(double inModel) {
        return inModel / radius;
    }

    /** Contours are a one-dimensional texture, so that bands stay sharp inside a triangle. */
    private MeshView surface(Surface surface) {
        int corners = surface.triangles().length;
        float[] texCoords = new float[2 * corners];
        int[] faces = new int[3 * corners];
        for (int i = 0; i < corners; i++) {
            texCoords[2 * i] = surface.tones()[i] / surface.palette().length;
            texCoords[2 * i + 1] = 0.5f;
            faces[3 * i] = surface.triangles()[i];
            faces[3 * i + 1] = i;
            faces[3 * i + 2] = i;
        }
        PhongMaterial material = new PhongMaterial();
        material.setDiffuseMap(texture(surface.palette()));
        return view(surface.points(), surface.normals(), texCoords, faces, material);
    }

    /** A cylinder's own axis is y. */
    private Cylinder cylinder(Rod rod) {
        Vec3 along = place(rod.to()).minus(place(rod.from()));
        Vec3 middle = place(rod.from().towards(rod.to(), 0.5));
        Vec3 x = along.anyPerpendicular();
        Vec3 z = x.cross(along.unit());
        Cylinder cylinder = new Cylinder(rod.radius(), 1, ROD_SIDES);
        cylinder.setMaterial(new PhongMaterial(Colours.of(rod.argb())));
        Affine placing = new Affine(
                x.x(),
                along.x(),
                z.x(),
                middle.x(),
                x.y(),
                along.y(),
                z.y(),
                middle.y(),
                x.z(),
                along.z(),
                z.z(),
                middle.z());
        cylinder.getTransforms().addAll(placing, rodSize);
        return cylinder;
    }

    /** A wide line is several hairlines side by side. */
    private void addWires(Lines lines) {
        MeshView first = wire(lines);
        wires.add(new Wire(lines, first, 0, 0));
        double aside = (lines.width() - 1) / 2;
        for (int side = 0; side < 4 && aside > 0; side++) {
            MeshView copy = new MeshView(first.getMesh());
            copy.setMaterial(first.getMaterial());
            copy.setCullFace(CullFace.NONE);
            copy.setDrawMode(DrawMode.LINE);
            wires.add(
                    new Wire(lines, copy, aside * Math.cos(side * Math.PI / 2), aside * Math.sin(side * Math.PI / 2)));
        }
    }

    /** JavaFX has no lines, but draws the sides of a collapsed triangle. */
    private MeshView wire(Lines lines) {
        int[] ends = lines.ends();
        int[] faces = new int[9 * (ends.length / 2)];
        for (int line = 0; line < ends.length / 2; line++) {
            faces[9 * line] = ends[2 * line];
            faces[9 * line + 3] = ends[2 * line + 1];
            faces[9 * line + 6] = ends[2 * line + 1];
        }
        MeshView view =
                view(lines.points(), new float[] {0, 0, 1}, new float[] {0.5f, 0.5f}, faces, new PhongMaterial());
        view.setDrawMode(DrawMode.LINE);
        return view;
    }

    /** Thinned, because a line is drawn once each way; and premultiplied, because JavaFX blends it as if it were. */
    private static Color wireColour(int argb) {
        double opacity = 1 - Math.sqrt(1 - (argb >>> 24) / 255.0);
        return Colours.of(argb | 0xff000000).deriveColor(0, 1, opacity, opacity);
    }

    private MeshView view(double[] points, float[] normals, float[] texCoords, int[] faces, PhongMaterial material) {
        float[] placed = new float[points.length];
        for (int i = 0; i < points.length; i++) {
            placed[i] = (float) length(points[i] - centre.get(i % 3));
        }
        TriangleMesh mesh = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
        mesh.getPoints().setAll(placed);
        mesh.getNormals().setAll(normals);
        mesh.getTexCoords().setAll(texCoords);
        mesh.getFaces().setAll(faces);
        MeshView view = new MeshView(mesh);
        view.setMaterial(material);
        view.setCullFace(CullFace.NONE);
        return view;
    }

    private static WritableImage texture(int[] palette) {
        int[] texels = new int[palette.length * TEXELS_PER_TONE];
        Arrays.setAll(texels, i -> palette[i / TEXELS_PER_TONE]);
        WritableImage image = new WritableImage(texels.length, 1);
        image.getPixelWriter()
                .setPixels(0, 0, texels.length, 1, PixelFormat.getIntArgbInstance(), texels, 0, texels.length);
        return image;
    }
}

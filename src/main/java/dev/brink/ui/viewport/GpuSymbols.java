package dev.brink.ui.viewport;

import dev.brink.numeric.Vec3;
import dev.brink.render.Symbol;
import dev.brink.ui.widget.Colours;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.Group;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.Mesh;
import javafx.scene.shape.MeshView;
import javafx.scene.transform.Affine;
import org.fxyz3d.shapes.primitives.ConeMesh;
import org.fxyz3d.shapes.primitives.FrustumMesh;

/** Makes symbols of FXyz's cones and cylinders, with one mesh for all pieces of a size. For the FX thread. */
final class GpuSymbols {
    private static final int SIDES = 20;

    /** The length is a float, so that round-off in a piece's ends does not make a new size. */
    private record Size(boolean pointed, double radius, float length) {}

    private final Map<Size, Mesh> meshes = new HashMap<>();

    /** The symbol about the origin, measured in pixels. */
    Group of(Symbol symbol) {
        PhongMaterial material = new PhongMaterial(Colours.of(symbol.argb()));
        Group group = new Group();
        for (Symbol.Piece piece : symbol.pieces()) {
            Size size = new Size(
                    piece.pointed(), piece.radius(), (float) piece.from().distanceTo(piece.to()));
            MeshView view = new MeshView(meshes.computeIfAbsent(size, GpuSymbols::mesh));
            view.setMaterial(material);
            view.getTransforms().add(pose(piece));
            group.getChildren().add(view);
        }
        return group;
    }

    private static Mesh mesh(Size size) {
        return size.pointed()
                ? new ConeMesh(SIDES, size.radius(), size.length()).getMesh()
                : new FrustumMesh(size.radius(), size.radius(), size.length(), 1).getMesh();
    }

    /** FXyz's shapes lie along y: a cone has its tip at the origin, and a cylinder its middle. */
    private static Affine pose(Symbol.Piece piece) {
        Vec3 y = piece.from().minus(piece.to()).unit();
        Vec3 x = y.anyPerpendicular();
        Vec3 z = x.cross(y);
        Vec3 at = piece.pointed() ? piece.to() : Vec3.mean(piece.from(), piece.to());
        return new Affine(x.x(), y.x(), z.x(), at.x(), x.y(), y.y(), z.y(), at.y(), x.z(), y.z(), z.z(), at.z());
    }
}

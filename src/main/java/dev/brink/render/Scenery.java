package dev.brink.render;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import dev.brink.result.Overlay;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything to be drawn, in the model's coordinates. It is the same for every camera and every back end.
 *
 * @param original the surface's points before they were displaced
 * @param rods the cables and struts
 * @param bodies where rigid bodies touch the ground, drawn as thick lines
 * @param highlight the selected lines and points, drawn over everything; a point is a line to itself
 * @param overlays those of the frame's overlays that are switched on
 * @param scale the factor by which displacements are drawn; for a mechanism, relative to a size that shows it well
 * @param section whether this is a plane section, which is seen face on and without shading
 */
public record Scenery(
        Outline outline,
        @Nullable Frame frame,
        Surface surface,
        double[] original,
        List<Lines> lines,
        List<Symbol> symbols,
        List<Rod> rods,
        Lines bodies,
        Lines highlight,
        @Nullable Contours contours,
        List<Overlay> overlays,
        Needles needles,
        double scale,
        boolean section,
        Ink ink) {
    public Mesh mesh() {
        return frame == null ? outline.mesh() : frame.mesh();
    }

    /** Whether mirror images stand beside the modelled part. */
    public boolean mirrored() {
        return original.length > 3 * mesh().nodeCount();
    }

    /** Every point of the surface, both displaced and not. */
    public Stream<Vec3> places() {
        return Stream.of(surface.points(), original)
                .flatMap(points -> IntStream.range(0, points.length / 3).mapToObj(i -> Vec3.at(points, 3 * i)));
    }
}

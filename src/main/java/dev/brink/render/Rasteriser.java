package dev.brink.render;

import dev.brink.numeric.Vec3;
import dev.brink.render.DepthBuffer.Corner;
import java.util.function.IntFunction;

/** Draws sceneries in software, on a transparent background. It reuses its buffers, so it belongs to one thread. */
public final class Rasteriser {
    private static final int SIDES = 14;

    private final DepthBuffer buffer = new DepthBuffer();
    private final Corner[] corners = {new Corner(), new Corner(), new Corner()};

    /**
     * Draws the surface, its lines and its symbols.
     *
     * @param density pixels of the picture to one of the view; above 1 on a dense screen
     * @param samples samples along each side of a pixel; above 1 smooths silhouettes and contours
     */
    public Picture draw(Scenery scenery, Projection view, double density, int samples) {
        buffer.reset(
                samples * (int) Math.ceil(view.width() * density), samples * (int) Math.ceil(view.height() * density));
        double fineness = density * samples;
        double[] points = scenery.surface().points();
        double[] projected = view.project(points, fineness);
        byte[] outside = buffer.sidesBeyond(projected);
        drawSurface(scenery, projected, outside, view);
        for (Symbol symbol : scenery.symbols()) {
            Vec3 anchor = view.project(symbol.anchor());
            symbol.pieces().forEach(piece -> drawPiece(piece, anchor, new int[] {symbol.argb()}, view, fineness));
        }
        for (Rod rod : scenery.rods()) {
            Vec3 along = rod.to().minus(rod.from()).times(1 / view.camera().pixel());
            drawPiece(
                    new Symbol.Piece(Vec3.ZERO, along, rod.radius(), false),
                    view.project(rod.from()),
                    new int[] {rod.argb()},
                    view,
                    fineness);
        }
        for (Lines lines : scenery.lines()) {
            double[] places = lines.points() == points ? projected : view.project(lines.points(), fineness);
            byte[] beyond = places == projected ? outside : buffer.sidesBeyond(places);
            int[] ends = lines.ends();
            int argb = lines.argb(view.camera());
            for (int i = 0; i < ends.length && argb >>> 24 > 0; i += 2) {
                if ((beyond[ends[i]] & beyond[ends[i + 1]]) == 0) {
                    buffer.line(
                            places,
                            3 * ends[i],
                            3 * ends[i + 1],
                            argb,
                            lines.width() * fineness,
                            lines.lift() * fineness);
                }
            }
        }
        return buffer.resolve(samples);
    }

    private void drawSurface(Scenery scenery, double[] projected, byte[] outside, Projection view) {
        Surface surface = scenery.surface();
        Vec3 light = view.camera().axes().transposeTimes(Lighting.DIRECTION);
        int[] triangles = surface.triangles();
        float[] normals = surface.normals();
        for (int first = 0; first < triangles.length; first += 3) {
            if ((outside[triangles[first]] & outside[triangles[first + 1]] & outside[triangles[first + 2]]) != 0) {
                continue;
            }
            for (int i = first; i < first + 3; i++) {
                int at = 3 * triangles[i];
                double cosine = scenery.section()
                        ? 1
                        : light.x() * normals[3 * i] + light.y() * normals[3 * i + 1] + light.z() * normals[3 * i + 2];
                corners[i - first].set(projected[at], projected[at + 1], projected[at + 2], surface.tones()[i], cosine);
            }
            buffer.triangle(corners[0], corners[1], corners[2], surface.palette());
        }
    }

    private void drawPiece(Symbol.Piece piece, Vec3 anchor, int[] colour, Projection view, double fineness) {
        Vec3 base = anchor.plus(view.turn(piece.from())).times(fineness);
        Vec3 top = anchor.plus(view.turn(piece.to())).times(fineness);
        Vec3 first = top.minus(base).anyPerpendicular().times(piece.radius() * fineness);
        Vec3 second = top.minus(base).unit().cross(first);
        IntFunction<Vec3> spoke = side -> first.times(Math.cos(2 * Math.PI * side / SIDES))
                .plus(second.times(Math.sin(2 * Math.PI * side / SIDES)));
        for (int side = 0; side < SIDES; side++) {
            Vec3 a = spoke.apply(side);
            Vec3 b = spoke.apply(side + 1);
            facet(base, base.plus(a), base.plus(b), colour);
            if (piece.pointed()) {
                facet(base.plus(a), base.plus(b), top, colour);
            } else {
                facet(base.plus(a), base.plus(b), top.plus(a), colour);
                facet(base.plus(b), top.plus(b), top.plus(a), colour);
                facet(top, top.plus(a), top.plus(b), colour);
            }
        }
    }

    private void facet(Vec3 a, Vec3 b, Vec3 c, int[] colour) {
        double cosine = b.minus(a).cross(c.minus(a)).unit().dot(Lighting.DIRECTION);
        corners[0].set(a.x(), a.y(), a.z(), 0, cosine);
        corners[1].set(b.x(), b.y(), b.z(), 0, cosine);
        corners[2].set(c.x(), c.y(), c.z(), 0, cosine);
        buffer.triangle(corners[0], corners[1], corners[2], colour);
    }
}

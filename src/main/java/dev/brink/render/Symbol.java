package dev.brink.render;

import dev.brink.numeric.Vec3;
import java.util.List;

/** The solid that stands for a glyph. It keeps its size on the screen, so its pieces are measured in pixels. */
public record Symbol(String owner, Vec3 anchor, List<Piece> pieces, int argb) {
    /** A cylinder or a cone between two offsets from the anchor, along the model's axes. A cone's tip is {@code to}. */
    public record Piece(Vec3 from, Vec3 to, double radius, boolean pointed) {}
}

package dev.brink.render;

/** Pixels row by row from the top left, as ARGB that is not premultiplied. */
public record Picture(int width, int height, int[] argb) {
    public int at(int x, int y) {
        return argb[y * width + x];
    }
}

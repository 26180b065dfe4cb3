package dev.brink.numeric.dense;

/** A row-major matrix that starts at {@code offset} in a shared array. */
public record Block(double[] data, int offset, int width) {
    /** Where a row starts in {@link #data()}. */
    public int row(int row) {
        return offset + row * width;
    }
}

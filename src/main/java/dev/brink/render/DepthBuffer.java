package dev.brink.render;

import java.util.Arrays;

/** A grid of samples, each with a premultiplied colour and a depth. Sample (i, j) is at (i + ½, j + ½). */
final class DepthBuffer {
    /** Widens triangles by a hair, so that round-off opens no crack between neighbours. */
    private static final double HAIR = 1e-7;

    /** Samples round the grid, wider than any line is thick. */
    private static final int RIM = 8;

    private int width;
    private int height;
    private int[] colours = new int[0];
    private float[] depths = new float[0];

    /** A corner of a triangle: its place, its tone in the palette, and the cosine of its normal to the light. */
    static final class Corner {
        double x;
        double y;
        double z;
        double tone;
        double cosine;

        void set(double x, double y, double z, double tone, double cosine) {
            this.x = x;
            this.y = y;
            this.z = z;
            this.tone = tone;
            this.cosine = cosine;
        }
    }

    void reset(int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
        int size = width * height;
        if (colours.length < size) {
            colours = new int[size];
            depths = new float[size];
        }
        Arrays.fill(colours, 0, size, 0);
        Arrays.fill(depths, 0, size, Float.POSITIVE_INFINITY);
    }

    /** For each projected point, a bit for each side that it lies well beyond. Points that share one are out of sight. */
    byte[] sidesBeyond(double[] points) {
        byte[] sides = new byte[points.length / 3];
        for (int i = 0; i < sides.length; i++) {
            double x = points[3 * i];
            double y = points[3 * i + 1];
            sides[i] = (byte)
                    ((x < -RIM ? 1 : 0) | (x > width + RIM ? 2 : 0) | (y < -RIM ? 4 : 0) | (y > height + RIM ? 8 : 0));
        }
        return sides;
    }

    void triangle(Corner a, Corner b, Corner c, int[] palette) {
        int top = (int) Math.max(0, Math.ceil(Math.min(a.y, Math.min(b.y, c.y)) - 0.5));
        int bottom = (int) Math.min(height - 1, Math.floor(Math.max(a.y, Math.max(b.y, c.y)) - 0.5));
        double left = Math.max(0, Math.min(a.x, Math.min(b.x, c.x)) - 0.5);
        double right = Math.min(width - 1, Math.max(a.x, Math.max(b.x, c.x)) - 0.5);
        double area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
        if (top > bottom || Math.ceil(left - HAIR) > right + HAIR || area == 0) {
            return;
        }
        // u and v are the weights of b and c. Both are linear in x and y.
        double ux = (c.y - a.y) / area;
        double uy = (a.x - c.x) / area;
        double vx = (a.y - b.y) / area;
        double vy = (b.x - a.x) / area;
        double zx = ux * (b.z - a.z) + vx * (c.z - a.z);
        double toneX = ux * (b.tone - a.tone) + vx * (c.tone - a.tone);
        double cosineX = ux * (b.cosine - a.cosine) + vx * (c.cosine - a.cosine);
        boolean evenlyLit = a.cosine == b.cosine && a.cosine == c.cosine;
        int evenLight = (int) (256 * Lighting.brightness(a.cosine));
        for (int y = top; y <= bottom; y++) {
            double u = ux * (0.5 - a.x) + uy * (y + 0.5 - a.y);
            double v = vx * (0.5 - a.x) + vy * (y + 0.5 - a.y);
            int from = (int) Math.ceil(entry(entry(entry(left, u, ux), v, vx), 1 - u - v, -ux - vx) - HAIR);
            int to = (int) Math.floor(exit(exit(exit(right, u, ux), v, vx), 1 - u - v, -ux - vx) + HAIR);
            double z = a.z + u * (b.z - a.z) + v * (c.z - a.z);
            double tone = a.tone + u * (b.tone - a.tone) + v * (c.tone - a.tone);
            double cosine = a.cosine + u * (b.cosine - a.cosine) + v * (c.cosine - a.cosine);
            for (int x = from; x <= to; x++) {
                int at = y * width + x;
                float depth = (float) (z + x * zx);
                if (depth < depths[at]) {
                    depths[at] = depth;
                    int index = Math.max(0, Math.min(palette.length - 1, (int) (tone + x * toneX)));
                    int light = evenlyLit ? evenLight : (int) (256 * Lighting.brightness(cosine + x * cosineX));
                    colours[at] = 0xff000000 | scaled(palette[index], light);
                }
            }
        }
    }

    /** Raises a lower limit on x to where a weight that rises along the row turns positive. */
    private static double entry(double limit, double weight, double slope) {
        return slope > 0 && -weight > limit * slope ? -weight / slope : limit;
    }

    private static double exit(double limit, double weight, double slope) {
        return slope < 0 && -weight > limit * slope ? -weight / slope : limit;
    }

    /** Blends in an antialiased line between two of the projected points, where nothing is in front of it. */
    void line(double[] points, int from, int to, int argb, double thickness, double lift) {
        boolean steep = Math.abs(points[to + 1] - points[from + 1]) > Math.abs(points[to] - points[from]);
        int along = steep ? 1 : 0;
        int across = 1 - along;
        double start = points[from + along];
        double run = points[to + along] - start;
        int first = (int) Math.max(0, Math.ceil(Math.min(start, start + run) - 0.5));
        int last = (int) Math.min(steep ? height : width, Math.ceil(Math.max(start, start + run) - 0.5)) - 1;
        if (first > last || last == Integer.MAX_VALUE) {
            return;
        }
        double slope = (points[to + across] - points[from + across]) / run;
        double dive = (points[to + 2] - points[from + 2]) / run;
        double half = thickness * Math.sqrt(1 + slope * slope) / 2;
        int breadth = steep ? width : height;
        for (int i = first; i <= last; i++) {
            double middle = points[from + across] + slope * (i + 0.5 - start);
            double depth = points[from + 2] + dive * (i + 0.5 - start) - lift;
            for (int j = Math.max(0, (int) (middle - half)); j < breadth && j < middle + half; j++) {
                int at = steep ? i * width + j : j * width + i;
                if (depth <= depths[at]) {
                    double top = middle + half < j + 1 ? middle + half : j + 1;
                    double cover = top - (middle - half > j ? middle - half : j);
                    int alpha = (int) (cover * (argb >>> 24));
                    colours[at] = scaled(argb | 0xff000000, alpha + 1) + scaled(colours[at], 256 - alpha);
                }
            }
        }
    }

    /** Averages blocks of {@code block} by {@code block} samples, at most 16 by 16, into pixels. */
    Picture resolve(int block) {
        int columns = width / block;
        int rows = height / block;
        int[] argb = new int[columns * rows];
        int samples = block * block;
        for (int y = 0; y < rows; y++) {
            for (int x = 0; x < columns; x++) {
                // Most of a picture that is not smoothed is opaque or empty, and needs no arithmetic.
                int only = colours[(y * width + x) * block];
                if (block == 1 && (only >>> 24 == 255 || only == 0)) {
                    argb[y * columns + x] = only;
                    continue;
                }
                int alphaGreen = 0;
                int redBlue = 0;
                for (int j = 0, at = (y * width + x) * block; j < block; j++, at += width) {
                    for (int i = 0; i < block; i++) {
                        alphaGreen += (colours[at + i] >>> 8) & 0xff00ff;
                        redBlue += colours[at + i] & 0xff00ff;
                    }
                }
                int alpha = alphaGreen >>> 16;
                if (alpha > 0) {
                    float straighten = 255.4f / alpha;
                    argb[y * columns + x] = ((alpha / samples) << 24)
                            | (channel(redBlue >>> 16, straighten) << 16)
                            | (channel(alphaGreen & 0xffff, straighten) << 8)
                            | channel(redBlue & 0xffff, straighten);
                }
            }
        }
        return new Picture(columns, rows, argb);
    }

    private static int channel(int sum, float factor) {
        return Math.min(255, (int) (sum * factor));
    }

    /** All four channels times {@code factor}/256. */
    private static int scaled(int argb, int factor) {
        return ((((argb & 0xff00ff) * factor) >>> 8) & 0xff00ff) | ((((argb >>> 8) & 0xff00ff) * factor) & 0xff00ff00);
    }
}

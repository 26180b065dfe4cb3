package dev.brink.render.pad;

import dev.brink.render.Picture;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Reduces a picture to 256 colours. The commonest are kept exactly, so that paper and contour bands do not flicker
 * from one picture of an animation to the next, as they do with averaged colours.
 */
final class Palette {
    private static final int SIZE = 256;

    /** The square of the least distance between two of its colours, so that shades of one cannot fill it. */
    private static final int APART = 100;

    private Palette() {}

    static BufferedImage reduce(Picture picture) {
        int[] sorted = picture.argb().clone();
        Arrays.sort(sorted);
        int[] starts = IntStream.rangeClosed(0, sorted.length)
                .filter(i -> i == 0 || i == sorted.length || sorted[i] != sorted[i - 1])
                .toArray();
        int[] distinct =
                Arrays.stream(starts, 0, starts.length - 1).map(i -> sorted[i]).toArray();
        int[] colours = choose(IntStream.range(0, distinct.length)
                .boxed()
                .sorted(Comparator.comparingInt(k -> starts[k] - starts[k + 1]))
                .mapToInt(k -> distinct[k])
                .toArray());

        int[] entries = Arrays.stream(distinct)
                .map(colour -> nearest(colours, SIZE, colour))
                .toArray();
        int[] indices = Arrays.stream(picture.argb())
                .map(colour -> entries[Arrays.binarySearch(distinct, colour)])
                .toArray();
        BufferedImage image = new BufferedImage(
                picture.width(),
                picture.height(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, SIZE, colours, 0, false, -1, DataBuffer.TYPE_BYTE));
        image.getRaster().setPixels(0, 0, picture.width(), picture.height(), indices);
        return image;
    }

    private static int[] choose(int[] commonestFirst) {
        int[] colours = new int[SIZE];
        Arrays.fill(colours, commonestFirst[0]);
        int count = 1;
        for (int colour : commonestFirst) {
            if (count < SIZE && distance(colours[nearest(colours, count, colour)], colour) >= APART) {
                colours[count++] = colour;
            }
        }
        return colours;
    }

    private static int nearest(int[] colours, int count, int colour) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < count; i++) {
            int distance = distance(colours[i], colour);
            if (distance < least) {
                best = i;
                least = distance;
            }
        }
        return best;
    }

    private static int distance(int a, int b) {
        int red = ((a >> 16) & 255) - ((b >> 16) & 255);
        int green = ((a >> 8) & 255) - ((b >> 8) & 255);
        int blue = (a & 255) - (b & 255);
        return red * red + green * green + blue * blue;
    }
}

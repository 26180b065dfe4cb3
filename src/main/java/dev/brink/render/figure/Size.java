package dev.brink.render.figure;

import dev.brink.render.Ink;
import dev.brink.render.pad.ImagePad;
import java.util.Optional;

/** The pixels of a picture. In a large one, lines and words grow with it, as on a dense screen. */
public record Size(int width, int height) {
    public static final int SMALLEST = 200;
    public static final int LARGEST = 8192;

    /** Up to this size, one pixel of a pad is one of the picture. */
    private static final double PLAIN_WIDTH = 900;

    private static final double PLAIN_HEIGHT = 600;

    /** Reads such as "1600x1000", if both sides are within the limits. */
    public static Optional<Size> parse(String text) {
        return Optional.of(text)
                .filter(typed -> typed.matches("[0-9]{1,5}[xX×][0-9]{1,5}"))
                .map(typed -> typed.split("[xX×]", 2))
                .map(sides -> new Size(Integer.parseInt(sides[0]), Integer.parseInt(sides[1])))
                .filter(size ->
                        Math.min(size.width, size.height) >= SMALLEST && Math.max(size.width, size.height) <= LARGEST);
    }

    double density() {
        return Math.max(1, Math.min(width / PLAIN_WIDTH, height / PLAIN_HEIGHT));
    }

    double padWidth() {
        return width / density();
    }

    double padHeight() {
        return height / density();
    }

    ImagePad pad(Ink ink) {
        return new ImagePad(width, height, density(), ink.paper());
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}

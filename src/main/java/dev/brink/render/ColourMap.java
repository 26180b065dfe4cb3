package dev.brink.render;

import dev.brink.numeric.Vec3;

/** Colours for values from 0 to 1. Equal steps in value look like equal steps in lightness. */
public enum ColourMap {
    /** For magnitudes: nine samples of viridis (van der Walt and Smith, CC0). */
    SEQUENTIAL,
    /** For signed values: blue through near white to red, equally dark at both ends. */
    DIVERGING;

    private static final int[] VIRIDIS = {
        0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
    };

    /** The start of viridis is left out: it is too dark to show shading or element edges. */
    private static final double DARKEST = 0.14;

    private static final double BLUE_HUE = Math.toRadians(255);
    private static final double RED_HUE = Math.toRadians(28);

    /** An opaque ARGB colour. */
    public int at(double fraction) {
        double t = Math.max(0, Math.min(1, fraction));
        return Oklab.toArgb(this == SEQUENTIAL ? viridis(t) : blueToRed(2 * t - 1));
    }

    private static Vec3 viridis(double t) {
        double place = (DARKEST + (1 - DARKEST) * t) * (VIRIDIS.length - 1);
        int below = Math.min((int) place, VIRIDIS.length - 2);
        return Oklab.of(VIRIDIS[below]).towards(Oklab.of(VIRIDIS[below + 1]), place - below);
    }

    private static Vec3 blueToRed(double signed) {
        double strength = Math.abs(signed);
        double chroma = 0.16 * Math.sin(strength * Math.PI / 2);
        double hue = signed < 0 ? BLUE_HUE : RED_HUE;
        return new Vec3(0.97 - 0.49 * strength, chroma * Math.cos(hue), chroma * Math.sin(hue));
    }
}

package dev.brink.render;

import dev.brink.numeric.Vec3;

/** The directions that a model is usually seen from, with z up. */
public enum StandardView {
    ISOMETRIC("Isometric", -55, 28),
    FRONT("Front (xz)", -90, 0),
    BACK("Back", 90, 0),
    RIGHT("Right (yz)", 0, 0),
    LEFT("Left", 180, 0),
    TOP("Top (xy)", -90, 90),
    BOTTOM("Bottom", -90, -90);

    private final String label;
    private final double azimuth;
    private final double elevation;

    StandardView(String label, double azimuthDegrees, double elevationDegrees) {
        this.label = label;
        this.azimuth = Math.toRadians(azimuthDegrees);
        this.elevation = Math.toRadians(elevationDegrees);
    }

    /** The view that a scenery opens in. A section lies in the xy plane and is seen face on. */
    public static StandardView opening(Scenery scenery) {
        return scenery.section() ? TOP : ISOMETRIC;
    }

    public String label() {
        return label;
    }

    public Camera camera() {
        return new Camera(Vec3.ZERO, azimuth, elevation, 1);
    }
}

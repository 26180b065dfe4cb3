package dev.brink.ground.strength;

import dev.brink.render.pad.Point;

/**
 * Maksimovic's (1989) envelope for soil without cohesion: τ = σ tan(φB + Δφ/(1 + σ/pN)). Angles are in radians.
 *
 * @param basic φB, the secant angle under a great pressure
 * @param extra Δφ, what that gains under none
 * @param median pN, the pressure at which half of the gain is left
 */
public record Maksimovic(double basic, double extra, double median) implements Envelope {
    private static final int SAMPLES = 200;

    public Maksimovic(double basic, double extra, double median) {
        this.basic = basic;
        this.extra = extra;
        this.median = median;
        if (!(basic > 0 && extra >= 0 && basic + extra < Math.PI / 2 && median > 0 && Double.isFinite(median))) {
            throw new IllegalArgumentException("φB and pN must be above 0, and φB + Δφ from φB to below 90°");
        }
        for (int i = 1; i < SAMPLES; i++) {
            Point point = at(median * i / (SAMPLES - i));
            // The second condition keeps a circle touching every point, however the shear is scaled.
            if (point.bend() > 0 || point.drift() < 1) {
                throw new IllegalArgumentException(
                        "Δφ is too large for φB: the envelope is not convex, or bends too sharply for Mohr's circles");
            }
        }
    }

    @Override
    public Point at(double pressure) {
        double left = median / (median + pressure);
        double tan = Math.tan(basic + extra * left);
        double turn = extra * left * (1 - left);
        double bend = -2 * extra * left * left * left / median * (1 - extra * (1 - left) * tan);
        return new Point(pressure, 1, pressure * tan, tan - turn * (1 + tan * tan), bend * (1 + tan * tan));
    }

    @Override
    public double tip() {
        return 0;
    }

    @Override
    public double unit() {
        return median;
    }

    @Override
    public double finalSlope() {
        return Math.tan(basic);
    }
}

package dev.brink.ground.strength;

import dev.brink.render.pad.Point;

/** The envelope τ = c₀ (1 + σ/σt)^(1/m), where σ is the pressure on a plane. At m = 1 it is Coulomb's line. */
public record PowerLaw(double c0, double tip, double m) implements Envelope {
    public PowerLaw {
        if (!(c0 > 0 && tip > 0 && m >= 1 && Double.isFinite(c0 + tip + m))) {
            throw new IllegalArgumentException("a power law needs c0 and σt above 0, and m of 1 or more");
        }
    }

    @Override
    public Point at(double pressure) {
        double shear = c0 * Math.pow(pressure / tip, 1 / m);
        double slope = shear / (m * pressure);
        return new Point(pressure, 1, shear, slope, slope * (1 / m - 1) / pressure);
    }

    @Override
    public double unit() {
        return c0;
    }

    @Override
    public double finalSlope() {
        return m == 1 ? c0 / tip : 0;
    }
}

package dev.brink.result;

import java.util.Arrays;

/**
 * What a soil bears, as the radius of the largest Mohr's circle about each of some centres. Its envelope is the outline
 * of those circles. Pressure is positive here, as such plots are drawn.
 *
 * @param centres ascending
 * @param weakest the radii where the soil is weakest; negative past its tensile strength
 * @param strongest those where it is strongest, which show where a cut-off keeps it from gaining
 */
public record Strength(double[] centres, double[] weakest, double[] strongest) {
    /** Mohr's circle. */
    public record Circle(double centre, double radius) {}

    /** The same soil at a place where its circles have gained so much on those at its weakest. */
    public Strength gaining(double gain) {
        double[] radii = new double[centres.length];
        Arrays.setAll(radii, i -> Math.min(weakest[i] + gain, strongest[i]));
        return new Strength(centres, radii, radii);
    }

    /** The largest radius about a centre. */
    public double radius(double centre) {
        int i = 0;
        while (i < centres.length - 2 && centres[i + 1] < centre) {
            i++;
        }
        return weakest[i] + slope(i) * (centre - centres[i]);
    }

    /** The height of the envelope: the largest shear stress on a plane under a pressure. */
    public double shear(double pressure) {
        double most = 0;
        for (int i = 0; i < centres.length - 1; i++) {
            // Of the circles between two centres, the highest here is the one that touches their common tangent.
            double sin = slope(i);
            double best = (pressure - centres[i] + sin * weakest[i]) / Math.max(1e-12, 1 - sin * sin);
            double along = Math.max(0, Math.min(centres[i + 1] - centres[i], best));
            double radius = Math.max(0, weakest[i] + sin * along);
            double offset = pressure - centres[i] - along;
            most = Math.max(most, radius * radius - offset * offset);
        }
        return Math.sqrt(most);
    }

    private double slope(int i) {
        return (weakest[i + 1] - weakest[i]) / (centres[i + 1] - centres[i]);
    }
}

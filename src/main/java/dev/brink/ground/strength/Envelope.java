package dev.brink.ground.strength;

/**
 * A curved Mohr envelope: the shear strength of a plane, rising from zero at a tip and concave from there on. Pressures
 * are positive here, and are measured from the tip.
 */
public interface Envelope {
    /**
     * A point of the envelope.
     *
     * @param pressure the normal stress, from the tip
     * @param pace the rate of that by the envelope's parameter
     * @param slope dτ/dσ, the tangent of the angle of friction here
     * @param bend d²τ/dσ²
     */
    record Point(double pressure, double pace, double shear, double slope, double bend) {
        Point reduced(double factor) {
            return new Point(pressure, pace, shear / factor, slope / factor, bend / factor);
        }

        double cos() {
            return 1 / Math.sqrt(1 + slope * slope);
        }

        double sin() {
            return slope * cos();
        }

        /** The centre of the Mohr's circle that touches here. */
        double centre() {
            return pressure + shear * slope;
        }

        /** The rate at which the centre moves with the pressure. */
        double drift() {
            return 1 + slope * slope + shear * bend;
        }

        double radius() {
            return shear / cos();
        }

        /** The circle's least pressure. */
        double minor() {
            return pressure - shear / (1 / cos() + slope);
        }
    }

    /** Takes a positive parameter: a stress that grows with the pressure, and is at most that. */
    Point at(double parameter);

    /** The tension at the tip. */
    double tip();

    /** A stress that is typical of the curve. */
    double unit();

    /** The slope that the envelope tends to under a great pressure. */
    double finalSlope();
}

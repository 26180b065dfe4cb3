package dev.brink.ground.strength;

/**
 * The section of Mohr-Coulomb's pyramid, with the C² corners of Abbo, Lyamin, Sloan and Hambleton (2011). The radius of
 * Mohr's circle, corrected for the middle stress, is √J₂ k. Here k is a function of w = sin 3θ, where θ is Lode's angle.
 */
final class RoundedHexagon {
    private static final int SAMPLES = 20;

    private final double skew;
    private final double transition;
    private final Shape positiveEnd;
    private final Shape negativeEnd;

    /** k, and its first two derivatives by w. */
    private record Shape(double k, double slope, double bend) {
        Shape continuedBy(double step) {
            return new Shape(k + step * (slope + step * bend / 2), slope + step * bend, bend);
        }
    }

    RoundedHexagon(double sinFriction, double transitionAngle) {
        skew = sinFriction / Math.sqrt(3);
        transition = Math.sin(3 * transitionAngle);
        positiveEnd = onSide(transition);
        negativeEnd = onSide(-transition);
        if (!(transitionAngle > 0 && transitionAngle < Math.PI / 6)) {
            throw new IllegalArgumentException("the transition angle must be above 0° and below 30°");
        }
        for (int i = 1; i <= SAMPLES; i++) {
            double w = transition + (1 - transition) * i / SAMPLES;
            if (!(isConvexAt(w) && isConvexAt(-w))) {
                throw new IllegalArgumentException("the rounded corners are not convex; raise the transition angle");
            }
        }
    }

    /** J₂k², from J₂ and J₂^(3/2) w. On the axis its Hessian depends on the way one came, and k = 1 stands in. */
    Jet squaredRadius(Jet j2, Jet lode) {
        if (!(j2.value > 1e-40)) {
            return j2;
        }
        double power = 1 / (j2.value * Math.sqrt(j2.value));
        Jet w = lode.times(j2.through(power, -1.5 * power / j2.value, 3.75 * power / (j2.value * j2.value)));
        Shape shape = at(w.value);
        return j2.times(w.through(shape.k, shape.slope, shape.bend).squared());
    }

    /**
     * The sum of 1/(room − √J₂ k) over the six straight sides. Their product is a polynomial X² − D in the invariants, and
     * the sum is the slope of its logarithm by the room.
     */
    Jet nearnessOfSides(Jet room, Jet j2, Jet lode) {
        double squares = 0.75 * (1 + skew * skew);
        double odd = skew * (3 - skew * skew) / 4;
        double even = (1 - 3 * skew * skew) / 4;
        Jet roomSquared = room.squared();
        Jet x = room.times(roomSquared.plus(-squares, j2)).plus(odd, lode);
        Jet product = x.squared().plus(-even * even, j2.squared().times(j2).plus(-1, lode.squared()));
        return x.times(roomSquared.plus(-squares / 3, j2)).times(6).times(product.inverse());
    }

    /** A corner is A + Bw + Cw² with the side's value, slope and bend where they meet: the side's Taylor polynomial. */
    private Shape at(double w) {
        if (Math.abs(w) <= transition) {
            return onSide(w);
        }
        return w > 0 ? positiveEnd.continuedBy(w - transition) : negativeEnd.continuedBy(w + transition);
    }

    /** Whether k + d²k/dθ² is positive. */
    private boolean isConvexAt(double w) {
        Shape shape = at(w);
        return shape.k + 9 * ((1 - w) * (1 + w) * shape.bend - w * shape.slope) > 0;
    }

    private Shape onSide(double w) {
        double sin = Math.sin(Math.asin(w) / 3);
        double cos = Math.sqrt(1 - sin * sin);
        double k = cos - skew * sin;
        double squaredRate = 9 * (1 - w) * (1 + w);
        double slope = -(sin + skew * cos) / Math.sqrt(squaredRate);
        return new Shape(k, slope, (9 * w * slope - k) / squaredRate);
    }
}

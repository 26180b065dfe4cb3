package dev.brink.ground.problem;

/**
 * A line of the outline that rests against something that cannot move.
 *
 * @param roughness the share of the soil's shear strength that the contact has, from 0 to 1
 */
public record Support(String line, double roughness, Beyond beyond) {
    public enum Beyond {
        /** Rock, a wall or a mirror image: the support is really there. */
        NOTHING,
        /** More ground, of which the safe stresses know nothing. The mechanism should keep clear of the support. */
        CUT_OFF,
        /** More ground, for ever, through which the safe stresses go on. */
        UNBOUNDED
    }

    public Support {
        Contact.checkRoughness(line, roughness);
    }

    /** Where the model of a larger ground is cut off. */
    public static Support fixed(String line) {
        return new Support(line, 1, Beyond.CUT_OFF);
    }

    public static Support unbounded(String line) {
        return new Support(line, 1, Beyond.UNBOUNDED);
    }

    /** A rough base that really is there. */
    public static Support bedrock(String line) {
        return new Support(line, 1, Beyond.NOTHING);
    }

    public static Support symmetry(String line) {
        return new Support(line, 0, Beyond.NOTHING);
    }

    public boolean artificial() {
        return beyond != Beyond.NOTHING;
    }
}

package dev.brink.ground.problem;

/**
 * A line of the outline that rests against something that cannot move.
 *
 * @param roughness the share of the soil's shear strength that the contact has, from 0 to 1
 * @param artificial whether the ground really goes on beyond it, so that the mechanism should keep clear
 */
public record Support(String line, double roughness, boolean artificial) {
    public Support {
        Contact.checkRoughness(line, roughness);
    }

    /** Where the model of a larger ground is cut off. */
    public static Support fixed(String line) {
        return new Support(line, 1, true);
    }

    /** A rough base that really is there. */
    public static Support bedrock(String line) {
        return new Support(line, 1, false);
    }

    public static Support symmetry(String line) {
        return new Support(line, 0, false);
    }
}

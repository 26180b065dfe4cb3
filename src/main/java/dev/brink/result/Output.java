package dev.brink.result;

/** A named figure that a run ends with. */
public record Output(Quantity quantity, double value, Role role) {
    /** How the figure is presented. */
    public enum Role {
        /** What the user asked for. */
        ANSWER,
        /** Why the answer can be trusted. */
        EVIDENCE
    }
}

package dev.brink.ground.check;

/** How far a field is from meeting one condition, as a pure number. docs/theory/limit-analysis.md gives the scales. */
public record Residual(Condition condition, double value) {
    public static final double TOLERANCE = 1e-6;

    public enum Condition {
        EQUILIBRIUM("equilibrium inside elements"),
        CONTINUITY("equilibrium between elements"),
        BOUNDARY_STRESS("stresses on the boundary"),
        BODY_EQUILIBRIUM("equilibrium of rigid bodies"),
        YIELD("yield"),
        FLOW("flow rule inside elements"),
        SLIP("flow rule between elements"),
        BOUNDARY_VELOCITY("velocities on the boundary");

        private final String words;

        Condition(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    public boolean passes() {
        return value <= TOLERANCE;
    }
}

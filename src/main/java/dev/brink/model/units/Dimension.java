package dev.brink.model.units;

/** What a number measures. In a label, F and L stand for the model's units of force and length. */
public enum Dimension {
    NONE("a pure number", "", 0, 0, 0),
    LENGTH("a length", "L", 1, 0, 0),
    AREA("an area", "L²", 2, 0, 0),
    ANGLE("an angle", "°", 0, 0, 1),
    FORCE("a force", "F", 0, 1, 0),
    MOMENT("a moment", "F·L", 1, 1, 0),
    FORCE_PER_LENGTH("a force per length", "F/L", -1, 1, 0),
    MOMENT_PER_LENGTH("a moment per length", "F·L/L", 0, 1, 0),
    STRESS("a stress", "F/L²", -2, 1, 0),
    STRESS_PER_LENGTH("a stress per length", "F/L²/L", -3, 1, 0),
    UNIT_WEIGHT("a weight per volume", "F/L³", -3, 1, 0);

    private final String noun;
    private final String pattern;
    private final int length;
    private final int force;
    private final int angle;

    Dimension(String noun, String pattern, int length, int force, int angle) {
        this.noun = noun;
        this.pattern = pattern;
        this.length = length;
        this.force = force;
        this.angle = angle;
    }

    public String noun() {
        return noun;
    }

    public boolean isMeasuredIn(Unit unit) {
        return unit.sameKindAs(new Unit("", 1, length, force, angle));
    }

    public String label(String lengthUnit, String forceUnit) {
        return pattern.replace("L", lengthUnit).replace("F", forceUnit);
    }
}

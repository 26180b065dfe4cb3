package dev.brink.model.shape;

/** The values that make physical sense for a key. */
public enum Range {
    ANY("a number"),
    POSITIVE("greater than 0"),
    NOT_NEGATIVE("0 or more"),
    NOT_ZERO("other than 0"),
    COUNT("a whole number from 1 to 2000000"),
    POISSON("above -1 and at most 0.5"),
    LATITUDE("from -90 to 90"),
    FRICTION("an angle of friction, from 0 to below 90"),
    FRACTION("from 0 to 1"),
    SHARE("above 0 and at most 1"),
    GRADING("from 0.001 to 1000"),
    TOLERANCE("from 1e-12 to 0.01");

    private final String phrase;

    Range(String phrase) {
        this.phrase = phrase;
    }

    public String phrase() {
        return phrase;
    }

    public boolean contains(double value) {
        return switch (this) {
            case ANY -> true;
            case POSITIVE -> value > 0;
            case NOT_NEGATIVE -> value >= 0;
            case NOT_ZERO -> value != 0;
            case COUNT -> value > 0.5 && value <= 2e6 && Math.abs(value - Math.rint(value)) < 1e-9;
            case POISSON -> value > -1 && value <= 0.5;
            case LATITUDE -> Math.abs(value) <= 90 + 1e-9;
            case FRICTION -> value >= 0 && value < 90;
            case FRACTION -> value >= 0 && value <= 1;
            case SHARE -> value > 0 && value <= 1;
            case GRADING -> value >= 1e-3 && value <= 1e3;
            case TOLERANCE -> value >= 1e-12 && value <= 0.01;
        };
    }
}

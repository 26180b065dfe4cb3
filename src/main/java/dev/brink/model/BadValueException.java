package dev.brink.model;

/** An expression or a word that has no value. Whoever catches it knows where it stands. */
public final class BadValueException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    BadValueException(String reason) {
        super(reason);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}

package dev.brink.ground.problem;

/** A problem that cannot be analysed as it stands. The message names the place and the cause, for the user to read. */
public final class IllPosedException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public IllPosedException(String message) {
        super(message);
    }
}

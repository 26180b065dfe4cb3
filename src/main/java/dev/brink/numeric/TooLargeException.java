package dev.brink.numeric;

/** A problem that exceeds a stated limit or the heap. The message names the limit, for the user to read. */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public TooLargeException(String message) {
        super(message);
    }
}

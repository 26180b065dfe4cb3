package dev.brink.api;

/** The input is at fault. The message has a line for each fault, with its place and its cause. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadInputException(String message) {
        super(message);
    }
}

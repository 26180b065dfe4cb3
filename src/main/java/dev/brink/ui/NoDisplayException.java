package dev.brink.ui;

/** The window cannot open on this machine. The message is for the user to read. */
public final class NoDisplayException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoDisplayException(Throwable cause) {
        super(
                "the window cannot open: there is no display, or its libraries (GTK 3 on Linux) are missing."
                        + " 'brink run MODEL' solves a model without one.",
                cause);
    }
}

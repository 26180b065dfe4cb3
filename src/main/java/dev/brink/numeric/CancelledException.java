package dev.brink.numeric;

/** Unwinds a computation that was asked to stop. */
public final class CancelledException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CancelledException() {
        super("stopped", null, false, false);
    }
}

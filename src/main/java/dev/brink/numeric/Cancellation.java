package dev.brink.numeric;

/** A request to stop, made on one thread and noticed on another. */
public final class Cancellation {
    private volatile boolean requested;

    public void request() {
        requested = true;
    }

    public boolean isRequested() {
        return requested;
    }

    /** Long computations call this many times a second. */
    public void check() {
        if (requested) {
            throw new CancelledException();
        }
    }
}

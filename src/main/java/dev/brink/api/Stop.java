package dev.brink.api;

import dev.brink.numeric.Cancellation;

/** A request to stop, for good, every run that it is given to. Any thread may make it, as may a listener. */
public final class Stop {
    final Cancellation cancellation = new Cancellation();

    /** Returns at once. The runs end soon after, with the states that they have reached. */
    public void request() {
        cancellation.request();
    }
}

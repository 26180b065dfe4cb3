package dev.brink.analysis;

import dev.brink.numeric.CancelledException;

/** Holds a solver's threads while it is paused, and lets one through for each step. */
final class Gate {
    private boolean paused;
    private boolean removed;
    private int steps;

    synchronized boolean isPaused() {
        return paused;
    }

    synchronized void setPaused(boolean value) {
        paused = value && !removed;
        steps = 0;
        notifyAll();
    }

    /** A solver that is not paused yet is held at its next report. */
    synchronized void step() {
        steps += paused ? 1 : 0;
        paused = !removed;
        notifyAll();
    }

    /** For good, since a solver has to run on to notice that it was stopped. */
    synchronized void remove() {
        removed = true;
        setPaused(false);
    }

    synchronized void pass() {
        try {
            while (paused && steps == 0) {
                wait();
            }
            steps = Math.max(0, steps - 1);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancelledException();
        }
    }
}

package dev.brink.ui.state;

/** The one current frame that viewport, plot and time line share. At the last frame, it follows a growing run. */
public final class Playhead {
    private final Signal changed = new Signal();
    private int count;
    private int index = -1;
    private boolean onModel;

    public Signal changed() {
        return changed;
    }

    public int count() {
        return count;
    }

    /** The current frame, or -1 while the undeformed model is shown. */
    public int index() {
        return onModel ? -1 : index;
    }

    public boolean isAtEnd() {
        return index == count - 1;
    }

    public void moveTo(int frame) {
        index = Math.min(count - 1, Math.max(0, frame));
        showModel(false);
    }

    public void step(int frames) {
        moveTo(index + frames);
    }

    public void showModel(boolean model) {
        onModel = model;
        changed.fire();
    }

    /** Modes open on the first, and states on the last. */
    void restart(int frames, boolean modal) {
        count = frames;
        moveTo(modal ? 0 : frames - 1);
    }

    void grow(int frames, boolean modal) {
        index = isAtEnd() && !modal ? frames - 1 : Math.min(Math.max(0, index), frames - 1);
        count = frames;
        changed.fire();
    }
}

package dev.brink.ui.state;

import dev.brink.io.ModelEdits;
import dev.brink.model.Model;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The open model, with its file and its history of edits. */
public final class Document {
    private final Signal changed = new Signal();
    private final Signal opened = new Signal();
    private final Signal synced = new Signal();
    private final Deque<Model> past = new ArrayDeque<>();
    private final Deque<Model> future = new ArrayDeque<>();
    private Model model = ModelEdits.blank();
    private @Nullable Model saved = model;
    private @Nullable Path file;
    private @Nullable Model beforeDrag;
    private int openings;

    public Signal changed() {
        return changed;
    }

    /** Fires when another model takes this one's place, before {@link #changed()} does. */
    public Signal opened() {
        return opened;
    }

    /** Fires when it has become known what the file holds. */
    Signal synced() {
        return synced;
    }

    public Model model() {
        return model;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Whether any model has been opened yet. */
    public boolean isOpen() {
        return openings > 0;
    }

    public String name() {
        if (file != null) {
            return String.valueOf(file.getFileName());
        }
        return model.title().isBlank() ? "Untitled" : model.title();
    }

    public boolean isModified() {
        return !model.equals(saved);
    }

    public void open(Model next, @Nullable Path source) {
        model = next;
        saved = next;
        file = source;
        beforeDrag = null;
        openings++;
        past.clear();
        future.clear();
        opened.fire();
        synced.fire();
        changed.fire();
    }

    /** Makes one step of undo. */
    public void edit(Model next) {
        endDrag();
        if (!next.equals(model)) {
            remember(model);
            model = next;
            changed.fire();
        }
    }

    /**
     * Shows one moment of a drag. All the moments up to {@link #endDrag()} make one step of undo. Any other edit, and
     * undo or redo, also ends the drag.
     */
    public void drag(Model next) {
        if (!next.equals(model)) {
            beforeDrag = beforeDrag == null ? model : beforeDrag;
            model = next;
            changed.fire();
        }
    }

    public boolean isDragging() {
        return beforeDrag != null;
    }

    /** A drag that ends where it began leaves no step. */
    public void endDrag() {
        Model start = beforeDrag;
        if (start != null) {
            beforeDrag = null;
            if (!start.equals(model)) {
                remember(start);
            }
            changed.fire();
        }
    }

    /** Puts back the model from before the drag, as Escape does. */
    public void cancelDrag() {
        if (beforeDrag != null) {
            model = beforeDrag;
            endDrag();
        }
    }

    public boolean canUndo() {
        return !past.isEmpty() || isDragging();
    }

    public boolean canRedo() {
        return !future.isEmpty() && !isDragging();
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    /** Whether this is what the file was last known to hold; null stands for no model. */
    boolean isOnDisk(@Nullable Model content) {
        return Objects.equals(content, saved);
    }

    /** Whatever differs from this is unsaved from now on. */
    void acceptOnDisk(@Nullable Model content) {
        saved = content;
        synced.fire();
        changed.fire();
    }

    /** What to run once the present model is in the file. Edits made meanwhile still count as unsaved. */
    Runnable whenWrittenTo(Path target) {
        Model written = model;
        int opening = openings;
        return () -> {
            if (opening == openings) {
                file = target;
                acceptOnDisk(written);
            }
        };
    }

    private void remember(Model earlier) {
        future.clear();
        past.push(earlier);
    }

    private void travel(Deque<Model> from, Deque<Model> to) {
        endDrag();
        if (!from.isEmpty()) {
            to.push(model);
            model = from.pop();
            changed.fire();
        }
    }
}

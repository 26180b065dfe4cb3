package dev.brink.ui.state;

import dev.brink.io.ModelEdits;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Text that was typed into fields and is not in the model: not entered yet, or refused. It is kept until resolved. */
public final class Drafts {
    private final Signal changed = new Signal();
    private final Map<String, String> texts = new LinkedHashMap<>();
    private final Map<String, Problem> refusals = new LinkedHashMap<>();
    private final Document document;

    public Drafts(Document document) {
        this.document = document;
        document.opened().watch(this::discardAll);
    }

    public Signal changed() {
        return changed;
    }

    public boolean isEmpty() {
        return texts.isEmpty();
    }

    public Optional<String> text(String path) {
        return Optional.ofNullable(texts.get(path));
    }

    /** Every draft's text, by its path. */
    public Map<String, String> texts() {
        return Map.copyOf(texts);
    }

    /** Why the model would not take them. */
    public List<Problem> refusals() {
        return List.copyOf(refusals.values());
    }

    public void type(String path, String text) {
        texts.put(path, text);
        changed.fire();
    }

    /** Puts the field's text into the model, as one step of undo. */
    public void enter(String path) {
        String text = texts.get(path);
        if (text == null) {
            return;
        }
        try {
            document.edit(ModelEdits.set(document.model(), path, text));
            discard(path);
        } catch (InvalidModelException e) {
            refusals.put(path, new Problem(path, e.problems().get(0).message()));
            changed.fire();
        }
    }

    /** Enters every draft, and tells whether the model took them all. */
    public boolean enterAll() {
        List.copyOf(texts.keySet()).forEach(this::enter);
        return isEmpty();
    }

    public void discard(String path) {
        discardIf(path::equals);
    }

    void discardAll() {
        discardIf(path -> true);
    }

    void discardIf(Predicate<String> path) {
        refusals.keySet().removeIf(path);
        if (texts.keySet().removeIf(path)) {
            changed.fire();
        }
    }
}

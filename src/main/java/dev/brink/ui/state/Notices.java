package dev.brink.ui.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the user should decide on, but may leave for later. There is one notice for each subject. */
public final class Notices {
    private final Signal changed = new Signal();
    private final Map<String, Notice> open = new LinkedHashMap<>();

    /** Something that can be done about a notice. */
    public record Answer(String label, Runnable action) {}

    /** It stays until it is withdrawn. */
    public record Notice(String subject, String text, List<Answer> answers) {}

    public Signal changed() {
        return changed;
    }

    public List<Notice> all() {
        return List.copyOf(open.values());
    }

    void post(String subject, String text, Answer... answers) {
        open.put(subject, new Notice(subject, text, List.of(answers)));
        changed.fire();
    }

    public void withdraw(String subject) {
        if (open.remove(subject) != null) {
            changed.fire();
        }
    }
}

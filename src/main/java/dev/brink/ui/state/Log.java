package dev.brink.ui.state;

import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** What has happened since the window opened. */
public final class Log {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private final Signal changed = new Signal();
    private final StringBuilder text = new StringBuilder();
    private String latest = "";

    public Signal changed() {
        return changed;
    }

    public String text() {
        return text.toString();
    }

    /** The last event, without its details. */
    public String latest() {
        return latest;
    }

    public void add(String event) {
        add(event, "");
    }

    public void add(String event, String details) {
        latest = event;
        text.append(text.isEmpty() ? "" : "\n")
                .append(TIME.format(LocalTime.now(ZoneId.systemDefault())))
                .append("  ")
                .append(details.isEmpty() ? event : event + ". " + details);
        changed.fire();
    }
}

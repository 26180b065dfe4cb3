package dev.brink.io;

import dev.brink.model.InvalidModelException;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Watches the commas of one list. To YAML {@code [0, 1,5]} is three numbers, but its writer may have meant two. */
final class Commas {
    private @Nullable ScalarEvent last;
    private boolean spaced;
    private boolean betweenDigits;

    /** Takes the first event of each item in turn. */
    void add(Event event) {
        ScalarEvent item = event instanceof ScalarEvent scalar ? scalar : null;
        Mark start = event.getStartMark();
        if (last != null && item != null && last.getEndMark().getLine() == start.getLine()) {
            boolean tight = start.getColumn() == last.getEndMark().getColumn() + 1;
            spaced |= !tight;
            betweenDigits |= tight
                    && last.getValue().matches("[-+]?[0-9]+")
                    && item.getValue().matches("[0-9].*");
        }
        if (spaced && betweenDigits) {
            throw new InvalidModelException(
                    "",
                    "write decimals with a point, and put a space after each comma between values",
                    start.getLine() + 1);
        }
        last = item;
    }
}

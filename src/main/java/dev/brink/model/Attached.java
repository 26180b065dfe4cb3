package dev.brink.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** An item that acts on named geometry. */
public interface Attached {
    List<String> at();

    /** The kinds of place that it can act on. */
    default Set<Place> accepts() {
        return EnumSet.allOf(Place.class);
    }

    default boolean needsPlace() {
        return true;
    }
}

package dev.brink.render.plot;

import dev.brink.render.pad.Pad;

/** A flat picture that fits itself to any pad. */
public interface Diagram {
    String title();

    void paint(Pad pad, boolean dark);
}

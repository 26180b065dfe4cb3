package dev.brink.ui.viewport;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import dev.brink.result.Overlay;
import dev.brink.result.solid.Cutaway;
import dev.brink.result.solid.Unfolded;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a frame of a solid into one of what shows of it. It keeps its last answers, so it belongs to one thread. */
final class Slicer {
    private @Nullable Sliced last;

    private record Sliced(Frame frame, Slicing slicing, Unfolded solid, Viewport.Subject shown) {}

    /** Any other subject is given back as it is. */
    Viewport.Subject apply(Viewport.Subject subject, Slicing slicing) {
        Frame frame = subject.frame();
        Overlay.Interior interior =
                frame == null ? null : Overlay.Interior.of(frame).orElse(null);
        if (frame == null || interior == null) {
            last = null;
            return subject;
        }
        Sliced known = last != null && last.frame.mesh().equals(frame.mesh()) ? last : null;
        if (known != null && known.slicing.equals(slicing)) {
            return known.shown;
        }
        Unfolded solid = known != null && known.slicing.whole() == slicing.whole()
                ? known.solid
                : slicing.whole() ? Unfolded.whole(interior) : Unfolded.part(interior);
        Cutaway cutaway = new Cutaway(interior, solid, slicing.cut(solid.mesh().bounds()));
        Frame cut = cutaway.frame(frame.label(), frame.history());
        Outline outline = around(cut.mesh(), cutaway.contactRims(), subject.outline());
        last = new Sliced(frame, slicing, solid, new Viewport.Subject(outline, cut, subject.title()));
        return last.shown;
    }

    /** The model's parts and symbols are on another mesh, and its supports would stand in the mirrors or in the air. */
    private static Outline around(Mesh surface, Group contacts, Outline model) {
        return new Outline(
                surface,
                model.lengthUnit(),
                Map.of("bodies.contacts", contacts),
                List.of(),
                List.of(),
                model.columns(),
                model.charts(),
                model.motion());
    }
}

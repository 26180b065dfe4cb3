package dev.brink.render.plot;

import dev.brink.result.Chart;
import dev.brink.result.Frame;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** How a path runs from one frame to the next. */
enum Course {
    STABLE,
    UNSTABLE,
    /** A new stage starts, with a load factor of its own, so no line may be drawn. */
    BROKEN;

    /** A limit point or a bifurcation is where stability changes, so the other end speaks for the stretch. */
    static Course between(Frame from, Frame to) {
        String stage = Chart.STAGE.key();
        if (!Objects.equals(from.history().get(stage), to.history().get(stage))) {
            return BROKEN;
        }
        List<Frame> ordinary =
                Stream.of(from, to).filter(end -> end.landmark().isEmpty()).toList();
        return (ordinary.isEmpty() ? List.of(from, to) : ordinary).stream().anyMatch(Course::isUnstable)
                ? UNSTABLE
                : STABLE;
    }

    static boolean isUnstable(Frame frame) {
        return frame.history().getOrDefault(Chart.UNSTABLE.key(), 0.0) > 0;
    }
}

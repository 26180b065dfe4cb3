package dev.brink.render.figure;

import dev.brink.render.Projection;
import dev.brink.render.Scenery;
import dev.brink.render.pad.Encodings;
import dev.brink.result.Frame;
import dev.brink.result.Motion;
import dev.brink.result.Result;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A run as a GIF: its frames in turn, or where they do not follow one another, one frame in motion. */
public final class Animation {
    private static final int MOST_PICTURES = 120;
    private static final int PICTURES_OF_ONE_FRAME = 24;

    /** In hundredths of a second: about how long a run takes, the limits for one picture, and the rest at the end. */
    private static final int DURATION = 500;

    private static final int BRIEFEST = 7;
    private static final int LONGEST = 80;
    private static final int REST = 150;

    private record Moment(Frame frame, Look look, int hundredths) {}

    private Animation() {}

    /** The chosen frame is the one that moves, if only one does. The camera stands still. */
    public static byte[] gif(Result result, Frame chosen, Look look, Size size) {
        Figures figures = new Figures(result);
        Motion motion = result.outline().motion();
        List<Frame> shown = result.frames().stream()
                .filter(frame -> !frame.fields().isEmpty())
                .toList();
        List<Moment> moments =
                motion == Motion.MODE || shown.size() < 2 ? inMotion(chosen, motion, look) : inTurn(shown, look);
        Function<Moment, Scenery> scenery = moment -> figures.scenery(moment.frame, moment.look);
        Projection view = look.view(moments.stream().map(scenery), size.padWidth(), size.padHeight());
        return Encodings.gif(moments.stream()
                .map(moment -> new Encodings.Cel(figures.picture(scenery.apply(moment), view, size), moment.hundredths))
                .iterator());
    }

    private static List<Moment> inTurn(List<Frame> frames, Look look) {
        int count = Math.min(MOST_PICTURES, frames.size());
        int stay = Math.max(BRIEFEST, Math.min(LONGEST, DURATION / count));
        return IntStream.range(0, count)
                .mapToObj(i -> new Moment(
                        frames.get(i * (frames.size() - 1) / (count - 1)), look, i == count - 1 ? REST : stay))
                .toList();
    }

    private static List<Moment> inMotion(Frame frame, Motion motion, Look look) {
        return IntStream.range(0, PICTURES_OF_ONE_FRAME)
                .mapToObj(
                        i -> new Moment(frame, look.moving(motion.phase((double) i / PICTURES_OF_ONE_FRAME)), BRIEFEST))
                .toList();
    }
}

package dev.brink.render.figure;

import dev.brink.render.Ink;
import dev.brink.render.Picture;
import dev.brink.render.Projection;
import dev.brink.render.Rasteriser;
import dev.brink.render.Scenery;
import dev.brink.render.SceneryBuilder;
import dev.brink.render.pad.Encodings;
import dev.brink.render.pad.ImagePad;
import dev.brink.render.pad.Lettering;
import dev.brink.render.pad.Pad;
import dev.brink.render.pad.Point;
import dev.brink.render.pad.Rect;
import dev.brink.render.pad.SvgPad;
import dev.brink.render.plot.Diagram;
import dev.brink.result.Frame;
import dev.brink.result.Result;
import dev.brink.result.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pictures of one result's frames and charts, made with no display. It belongs to one thread. */
public final class Figures {
    private static final double LINE = 16;
    private static final double PAD = 8;

    /** Beyond this many pixels, smoothing would take more memory than it is worth. */
    private static final long MOST_SMOOTHED = 6_000_000;

    private final SceneryBuilder builder = new SceneryBuilder();
    private final Rasteriser rasteriser = new Rasteriser();
    private final Result result;

    public Figures(Result result) {
        this.result = result;
    }

    /** A frame, or with none the model, with its legend and its caption. */
    public Picture picture(@Nullable Frame frame, Look look, Size size) {
        Scenery scenery = scenery(frame, look);
        return picture(scenery, look.view(Stream.of(scenery), size.padWidth(), size.padHeight()), size);
    }

    /** The same as SVG, in which only the surface is made of pixels, so that it needs no font. It has no caption. */
    public String svg(Scenery scenery, Look look, int width, int height) {
        Projection view = look.view(Stream.of(scenery), width, height);
        SvgPad pad = new SvgPad(width, height);
        pad.cover(Encodings.png(rasteriser.draw(scenery, view, 2, 2)));
        Annotations.paint(pad, scenery, view);
        Frame frame = scenery.frame();
        return pad.svg(frame == null ? "The model" : name(frame));
    }

    public Picture picture(Diagram diagram, Size size) {
        ImagePad pad = size.pad(Ink.of(false));
        paint(diagram, pad);
        return pad.picture();
    }

    public String svg(Diagram diagram, Size size) {
        SvgPad pad = new SvgPad(size.width(), size.height());
        pad.fill(new Rect(0, 0, pad.width(), pad.height()), 0, Ink.of(false).paper());
        paint(diagram, pad);
        return pad.svg(diagram.title());
    }

    public Scenery scenery(@Nullable Frame frame, Look look) {
        return builder.build(result.outline(), frame, look.appearance());
    }

    /** Its label, and what is special about it. */
    public static String name(Frame frame) {
        return frame.label() + (frame.landmark().isEmpty() ? "" : ", " + frame.landmark());
    }

    Picture picture(Scenery scenery, Projection view, Size size) {
        ImagePad pad = size.pad(scenery.ink());
        int samples = (long) size.width() * size.height() > MOST_SMOOTHED ? 1 : 2;
        pad.cover(rasteriser.draw(scenery, view, size.density(), samples));
        Annotations.paint(pad, scenery, view);
        Frame frame = scenery.frame();
        String caption = frame == null ? "" : name(frame) + "  ·  " + Captions.of(scenery, "");
        List<String> lines =
                caption.lines().flatMap(line -> wrapped(line, pad).stream()).toList();
        for (int i = 0; i < lines.size(); i++) {
            label(
                    pad,
                    lines.get(i),
                    new Point(PAD, LINE * (i + 1)),
                    scenery.ink().muted(),
                    scenery.ink());
        }
        warn(pad, new Point(PAD, LINE * (lines.size() + 1)), scenery.ink());
        return pad.picture();
    }

    private void paint(Diagram diagram, Pad pad) {
        diagram.paint(pad, false);
        warn(pad, new Point(pad.width() - PAD - pad.widthOf(warning()), LINE - 1), Ink.of(false));
    }

    /** A picture travels without its run, so it must say for itself that it is no answer. */
    private void warn(Pad pad, Point at, Ink ink) {
        if (result.status() != Status.COMPLETED) {
            label(pad, warning(), at, ink.load(), ink);
        }
    }

    private String warning() {
        return result.status() == Status.FAILED ? "The run failed" : "The run is incomplete";
    }

    private static void label(Pad pad, String words, Point at, int colour, Ink ink) {
        pad.fill(new Rect(at.x() - 3, at.y() - LINE / 2, pad.widthOf(words) + 6, LINE), 0, Annotations.backing(ink));
        pad.write(words, at, new Lettering(colour, Lettering.Align.START));
    }

    private static List<String> wrapped(String text, Pad pad) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && pad.widthOf(lines.get(last) + " " + word) <= pad.width() - 2 * PAD) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }
}

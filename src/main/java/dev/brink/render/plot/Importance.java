package dev.brink.render.plot;

import dev.brink.render.Ink;
import dev.brink.render.pad.Lettering;
import dev.brink.render.pad.Lettering.Align;
import dev.brink.render.pad.Pad;
import dev.brink.render.pad.Point;
import dev.brink.render.pad.Rect;
import dev.brink.result.Influence;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Each variable's share of the uncertainty in a limit state, as bars, the greatest first. */
public record Importance(Influence influence) implements Diagram {
    private static final double ROW = 22;
    private static final double PAD = 12;
    private static final double FIGURE = 46;
    private static final int BAR = 0xff3b8be6;

    /** The variables by their importance; where the method finds none, as they are. */
    public List<Integer> ranked() {
        double[] shares = influence.importance();
        return IntStream.range(0, influence.variables().size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> shares.length == 0 ? 0 : -shares[i]))
                .toList();
    }

    /** The height at which the bars are not crowded. */
    public int height() {
        return (int) (ROW * (influence.importance().length + 1.5));
    }

    @Override
    public String title() {
        return "Shares of the uncertainty in " + influence.name();
    }

    @Override
    public void paint(Pad pad, boolean dark) {
        int text = Ink.of(dark).text();
        pad.write(title(), new Point(PAD, 15), new Lettering(text, Align.START, Lettering.Style.TITLE));
        double left = 2 * PAD
                + influence.variables().stream().mapToDouble(pad::widthOf).max().orElse(0);
        double row = Math.min(1.5 * ROW, (pad.height() - 1.5 * ROW) / influence.importance().length);
        List<Integer> ranked = ranked();
        for (int rank = 0; rank < influence.importance().length; rank++) {
            double share = influence.importance()[ranked.get(rank)];
            double y = 1.4 * ROW + row * (rank + 0.5);
            Rect bar = new Rect(left, y - 0.3 * row, share * (pad.width() - left - FIGURE - PAD), 0.6 * row);
            pad.write(
                    influence.variables().get(ranked.get(rank)),
                    new Point(left - PAD, y),
                    new Lettering(text, Align.END));
            pad.fill(bar, 0, BAR);
            pad.write(
                    String.format(Locale.ROOT, "%.1f%%", 100 * share),
                    new Point(bar.right() + 6, y),
                    new Lettering(text, Align.START));
        }
    }
}

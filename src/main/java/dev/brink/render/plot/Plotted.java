package dev.brink.render.plot;

import dev.brink.render.pad.Pad;
import dev.brink.result.Chart;
import dev.brink.result.Frame;
import java.util.List;

/**
 * All that one plot shows.
 *
 * @param rows what the chart's curves are drawn from
 * @param behind other curves, drawn finely
 */
public record Plotted(Chart chart, List<Frame> rows, List<Chart.Points> behind) implements Diagram {
    @Override
    public String title() {
        return chart.title();
    }

    @Override
    public void paint(Pad pad, boolean dark) {
        new PlotPainter(pad, new Plot(chart, rows, behind, pad), dark).paintChart();
    }
}

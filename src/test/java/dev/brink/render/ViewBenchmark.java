package dev.brink.render;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.render.Appearance.Layer;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Prints the processor time of one software frame of a graded section of 100,000 triangles, at each zoom. */
public final class ViewBenchmark {
    private static final int FRAMES = 60;

    private ViewBenchmark() {}

    public static void main(String[] arguments) {
        Outline outline = Samples.mechanism(Samples.section(224));
        Mesh mesh = outline.mesh();
        Frame frame = Samples.sliding(mesh, p -> new Vec3(1, p.x() / 6, 0), new PlaneTensor(-1, -2, 0.5));
        SceneryBuilder builder = new SceneryBuilder();
        Set<Layer> layers = Set.of(Layer.EDGES, Layer.GLYPHS, Layer.ARROWS);
        IntFunction<Scenery> atPhase = step -> builder.build(
                outline, frame, new Appearance("", OptionalDouble.empty(), layers, "", false, step / 100.0));
        long start = processorNanos();
        Scenery scenery = atPhase.apply(0);
        System.out.printf(
                Locale.ROOT,
                "%d triangles; first scenery %.0f ms%n",
                mesh.cellCount(),
                (processorNanos() - start) / 1e6);
        System.out.printf(Locale.ROOT, "scenery of an animation %.1f ms%n", medianMillis(atPhase));
        Camera fitted = Framing.fit(scenery, new Projection(StandardView.TOP.camera(), 1000, 700), 20);
        Rasteriser rasteriser = new Rasteriser();
        for (double zoom : new double[] {1, 10, 1e3, 1e4}) {
            Camera camera = new Camera(
                    fitted.target().times(1 / zoom), fitted.azimuth(), fitted.elevation(), fitted.pixel() / zoom);
            IntFunction<Projection> view = step -> new Projection(camera.panned(step, step), 1000, 700);
            System.out.printf(
                    Locale.ROOT,
                    "zoom %6.0f: picture %.1f ms, arrows %.1f ms%n",
                    zoom,
                    medianMillis(step -> rasteriser.draw(scenery, view.apply(step), 1, 1)),
                    medianMillis(step -> scenery.needles().strokes(scenery, view.apply(step))));
        }
    }

    /** After as many frames again to warm up. */
    private static double medianMillis(IntFunction<?> frame) {
        return IntStream.range(0, 2 * FRAMES)
                .mapToDouble(step -> {
                    long start = processorNanos();
                    Objects.requireNonNull(frame.apply(step % FRAMES));
                    return (processorNanos() - start) / 1e6;
                })
                .skip(FRAMES)
                .sorted()
                .toArray()[FRAMES / 2];
    }

    /** Unlike the clock, it does not count what else the machine is doing. */
    private static long processorNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}

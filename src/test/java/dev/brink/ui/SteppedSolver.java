package dev.brink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.analysis.JobPool;
import dev.brink.mesh.Mesh;
import dev.brink.model.Model;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Progress;
import dev.brink.numeric.Vec3;
import dev.brink.render.Samples;
import dev.brink.result.Chart;
import dev.brink.result.Frame;
import dev.brink.result.Motion;
import dev.brink.result.Outline;
import dev.brink.result.Output;
import dev.brink.result.Quantity;
import dev.brink.result.Result;
import dev.brink.result.RunListener;
import dev.brink.result.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;

/** Stands in for an adaptive analysis: bounds close in on 5 over ever finer meshes, a frame for each permit. */
final class SteppedSolver implements JobPool.Solver {
    static final int FRAMES = 6;
    private static final Quantity ELEMENTS = new Quantity("elements", "Elements", "");
    private static final Quantity LOWER = new Quantity("lower", "Lower bound", "kPa");
    private static final Quantity UPPER = new Quantity("upper", "Upper bound", "kPa");

    private final Semaphore permits = new Semaphore(0);

    void allow(int frames) {
        permits.release(frames);
    }

    @Override
    public Result run(Model model, String analysis, Execution execution, RunListener listener) {
        assertThat(Platform.isFxApplicationThread()).isFalse();
        Outline outline = outline();
        listener.started(outline);
        List<Frame> frames = new ArrayList<>();
        for (int pass = 1; pass <= FRAMES; pass++) {
            listener.progress(new Progress("pass " + pass, (pass - 1.0) / FRAMES));
            while (execution.cancellation().isRequested() || !permits.tryAcquire()) {
                if (execution.cancellation().isRequested()) {
                    return new Result(Status.INCOMPLETE, "Stopped.", List.of(), outline, frames, List.of(), Map.of());
                }
                LockSupport.parkNanos(5_000_000);
            }
            frames.add(frame(pass));
            listener.frame(frames.get(pass - 1));
        }
        List<Output> outputs = List.of(
                new Output(LOWER, 5 - 3.0 / FRAMES, Output.Role.ANSWER),
                new Output(UPPER, 5 + 3.0 / FRAMES, Output.Role.ANSWER));
        return new Result(Status.COMPLETED, "It is bracketed.", List.of(), outline, frames, outputs, Map.of());
    }

    private static Outline outline() {
        Outline first = Samples.section(2);
        List<Chart.Curve> curves =
                List.of(new Chart.Curve("lower", "elements", "lower"), new Chart.Curve("upper", "elements", "upper"));
        Chart chart = new Chart("Bounds", ELEMENTS, new Quantity("load", "Collapse load", "kPa"), curves, List.of());
        return new Outline(
                first.mesh(),
                "m",
                first.parts(),
                first.glyphs(),
                List.of(),
                List.of(ELEMENTS, LOWER, UPPER),
                List.of(chart),
                Motion.SMALL);
    }

    private static Frame frame(int pass) {
        Mesh mesh = Samples.section(2 * pass).mesh();
        return new Frame(
                "pass " + pass,
                mesh,
                new double[3 * mesh.nodeCount()],
                Map.of("elements", (double) mesh.cellCount(), "lower", 5 - 3.0 / pass, "upper", 5 + 3.0 / pass),
                List.of(Samples.field("depth", mesh, Vec3::y)),
                "");
    }
}

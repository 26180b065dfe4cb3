package dev.brink.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.io.Examples;
import dev.brink.io.ModelEdits;
import dev.brink.io.ModelFile;
import dev.brink.mesh.Mesh;
import dev.brink.model.Model;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Vec3;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.Result;
import dev.brink.result.RunListener;

/** Runs examples and models that are typed into a test. */
public final class Runs {
    private Runs() {}

    /** An example, after settings such as "t=6.35" for a parameter or "analyses.path.control=load" for a key. */
    public static Model example(String name, String... settings) {
        return with(Examples.open(name).model(), settings);
    }

    public static Model model(String yaml, String... settings) {
        return with(
                ModelFile.parse("brink: 1\nunits: {length: m, force: N}\n" + yaml)
                        .model(),
                settings);
    }

    public static Model with(Model model, String... settings) {
        Model changed = model;
        for (String setting : settings) {
            String[] sides = setting.split("=", 2);
            changed = sides[0].contains(".")
                    ? ModelEdits.set(changed, sides[0], sides[1])
                    : ModelEdits.setParameter(changed, sides[0], sides[1]);
        }
        return changed;
    }

    public static Result run(Model model) {
        return run(model, "");
    }

    public static Result run(Model model, String analysis) {
        return Analyses.run(model, analysis, new Execution(2, new Cancellation()), RunListener.SILENT);
    }

    public static double output(Result result, String key) {
        assertThat(result.output(key))
                .as("%s, after: %s", key, result.message())
                .isPresent();
        return result.output(key).orElseThrow();
    }

    public static double[] column(Result result, String key) {
        return result.frames().stream()
                .mapToDouble(frame -> frame.history().get(key))
                .toArray();
    }

    public static Frame last(Result result) {
        return result.frames().get(result.frames().size() - 1);
    }

    /** A field of the last frame, at the corner that is nearest to a point. */
    public static double field(Result result, String key, Vec3 point) {
        Mesh mesh = last(result).mesh();
        Field field = last(result).field(key).orElseThrow();
        double nearest = Double.POSITIVE_INFINITY;
        int index = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int corner = 0; corner < mesh.cornerCount(cell); corner++) {
                double distance = mesh.node(mesh.corner(cell, corner)).distanceTo(point);
                if (distance < nearest) {
                    nearest = distance;
                    index = field.index(mesh, cell, corner);
                }
            }
        }
        return field.values()[index];
    }
}

package dev.brink.analysis.shell;

import dev.brink.analysis.geometry.Marks;
import dev.brink.mesh.Mesh;
import dev.brink.model.Analysis;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Scope;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.CancelledException;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Progress;
import dev.brink.numeric.Vectors;
import dev.brink.result.Motion;
import dev.brink.result.Outline;
import dev.brink.result.Quantity;
import dev.brink.result.Result;
import dev.brink.result.RunListener;
import dev.brink.result.Status;
import dev.brink.structure.shell.ShellElement;
import dev.brink.structure.system.Assembler;
import dev.brink.structure.system.ConflictException;
import dev.brink.structure.system.Loading;
import dev.brink.structure.system.Mechanism;
import dev.brink.structure.system.MechanismException;
import dev.brink.structure.system.Restraint;
import dev.brink.structure.system.Structure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One analysis of a model of shells, from its mesh to its result. */
public final class ShellStudy {
    private final Shells shells;
    private final List<Restraint> restraints;
    private final Loading loading;
    private final List<Meter> meters;
    private final Outline outline;

    private ShellStudy(Scope scope, @Nullable Analysis analysis, Cancellation cancellation) {
        shells = new Shells(scope, cancellation);
        Marks marks = new Marks(shells.mesh);
        shells.model.geometry().keySet().forEach(name -> marks.cover("geometry." + name, shells.group(name)));
        shells.model.points().keySet().forEach(name -> marks.cover("points." + name, shells.group(name)));
        restraints = Supports.of(shells, marks);
        List<String> acting = analysis == null ? null : analysis.loads();
        loading = Loads.of(shells, acting == null ? shells.model.loads().keySet() : acting, marks);
        meters = Meter.of(shells, marks);

        boolean linear = analysis instanceof Analysis.Static;
        List<Quantity> watched = Recorder.watched(shells, meters);
        List<Quantity> columns =
                Stream.concat(Stream.of(Charts.LAMBDA), watched.stream()).toList();
        outline = marks.outline(
                shells.unit(Dimension.LENGTH),
                columns,
                linear ? List.of() : Charts.of(scope, watched),
                linear ? Motion.SMALL : Motion.LARGE);
    }

    /** The outline of a valid model, with all its loads. */
    public static Outline preview(Scope scope, Cancellation cancellation) {
        return new ShellStudy(scope, null, cancellation).outline;
    }

    /** Runs the named analysis of a valid model. */
    public static Result run(Scope scope, String name, Execution execution, RunListener listener) {
        long started = System.nanoTime();
        Analysis analysis = Objects.requireNonNull(scope.model().analyses().get(name));
        listener.progress(new Progress("meshing", Double.NaN));
        ShellStudy study = new ShellStudy(scope, analysis, execution.cancellation());
        study.requireAction(name);
        listener.started(study.outline);
        listener.progress(new Progress("assembling", Double.NaN));
        return study.solve(analysis, execution, listener, started);
    }

    private void requireAction(String name) {
        boolean idle = Vectors.norm(loading.nodal()) == 0
                && loading.pressures().stream().allMatch(pressure -> pressure.value() == 0)
                && restraints.stream().allMatch(restraint -> restraint.value() == 0);
        if (idle) {
            throw new InvalidModelException(
                    "analyses." + name,
                    "nothing acts on the structure; give it a load or a prescribed displacement that is not zero");
        }
    }

    private Result solve(Analysis analysis, Execution execution, RunListener listener, long started) {
        Mesh mesh = shells.mesh;
        List<ShellElement> elements = shells.elements(execution);
        Recorder recorder = new Recorder(shells, meters, new ShellFields(shells, elements), listener);
        Verdict verdict;
        try {
            Assembler assembler =
                    new Assembler(new Structure(mesh.nodes(), List.copyOf(elements), restraints), loading, execution);
            verdict = analysis instanceof Analysis.Path path
                    ? new PathRun(shells.scope, path, meters).run(assembler, recorder, listener)
                    : StaticRun.run(assembler, recorder);
        } catch (ConflictException e) {
            throw Supports.explain(e, mesh);
        } catch (MechanismException e) {
            verdict = Verdict.without(Status.FAILED, explain(e.mechanism()));
        } catch (CancelledException e) {
            verdict = Verdict.without(Status.INCOMPLETE, "Stopped before anything was solved.");
        }

        List<String> warnings = new ArrayList<>(shells.warnings());
        warnings.addAll(verdict.warnings());
        if (analysis instanceof Analysis.Path && !recorder.states().isEmpty()) {
            warnings.addAll(Distortions.warnings(mesh, elements, recorder.last().configuration()));
        }
        Map<String, Number> stats = new LinkedHashMap<>();
        stats.put("nodes", mesh.nodeCount());
        stats.put("elements", mesh.cellCount());
        stats.put("steps", verdict.steps());
        stats.put("iterations", verdict.iterations());
        stats.put("seconds", (System.nanoTime() - started) / 1e9);
        return new Result(
                verdict.status(), verdict.message(), warnings, outline, recorder.frames(), verdict.outputs(), stats);
    }

    private String explain(Mechanism mechanism) {
        String patch = "'" + shells.patchAt(mechanism.node()) + "'";
        if (mechanism.rigid()) {
            return "The structure is a mechanism: " + patch + ", with all that is joined to it, is free to "
                    + mechanism.motion() + ". Add a support.";
        }
        return "The structure is a mechanism, or too slender to be told from one: " + patch + " is free to "
                + mechanism.motion() + " at " + Numbers.format(shells.mesh.node(mechanism.node())) + ".";
    }
}

package dev.brink.analysis.ground;

import dev.brink.ground.Strategy;
import dev.brink.ground.Target;
import dev.brink.ground.bound.Theorems;
import dev.brink.ground.plane.PlaneGround;
import dev.brink.ground.plane.PlaneSafety;
import dev.brink.ground.problem.GroundProblem;
import dev.brink.ground.problem.IllPosedException;
import dev.brink.mesh.Mesh;
import dev.brink.mesh.plane.Domain;
import dev.brink.mesh.plane.DomainException;
import dev.brink.mesh.plane.Morph;
import dev.brink.mesh.plane.PlaneMesher;
import dev.brink.model.Bounding;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Scope;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Progress;
import dev.brink.numeric.Vec3;
import dev.brink.result.Motion;
import dev.brink.result.Outline;
import dev.brink.result.Result;
import dev.brink.result.RunListener;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One analysis of a model of ground, from its first mesh to its result. */
public final class GroundStudy {
    /** The first mesh is coarse: unless the model says otherwise, its edges are up to this share of its extent. */
    private static final double COARSE = 0.25;

    private final Site site;
    private final GroundProblem problem;
    private final Design design;
    private final Extent extent;
    private final Multiplier multiplier;
    private final Outline outline;

    private GroundStudy(Scope scope, @Nullable Bounding analysis, Cancellation cancellation) {
        site = new Site(scope, mesh(scope, analysis, cancellation));
        Posing posing = new Posing(site, analysis);
        extent = analysis == null ? Extent.DRAWN : Extent.of(scope, analysis);
        problem = extent == Extent.HALF_SPACE ? posing.problem().extended() : posing.problem();
        design = posing.design();
        multiplier = Multiplier.of(analysis, scope);
        outline = GroundMarks.of(site, posing)
                .outline(
                        scope.units().label(Dimension.LENGTH),
                        multiplier.columns(),
                        multiplier.charts(),
                        Motion.MECHANISM);
    }

    /** The outline of a valid model, with all its loads. */
    public static Outline preview(Scope scope, Cancellation cancellation) {
        return new GroundStudy(scope, null, cancellation).outline;
    }

    /** Runs the named analysis of a valid model. */
    public static Result run(Scope scope, String name, Execution execution, RunListener listener) {
        long started = System.nanoTime();
        var analysis =
                (Bounding) Objects.requireNonNull(scope.model().analyses().get(name));
        listener.progress(new Progress("meshing", Double.NaN));
        GroundStudy study = new GroundStudy(scope, analysis, execution.cancellation());
        study.requireSupport();
        listener.started(study.outline);
        try {
            return study.solve(
                    study.problem, Strategies.target(scope, analysis), analysis, execution, listener, started);
        } catch (IllPosedException e) {
            throw Posing.explain(e, "analyses." + name);
        }
    }

    /** The mesh that a run of one model has left, moved onto the shape of another, if it can follow. */
    public static Optional<Mesh> carried(Mesh mesh, Scope from, Scope to, Cancellation cancellation) {
        try {
            return Morph.of(mesh, Domains.of(from, cancellation), Domains.of(to, cancellation), cancellation);
        } catch (DomainException e) {
            throw Domains.explain(e, to.model());
        }
    }

    /** Solves tightly, and with no refinement, on a mesh that a run on the same geometry has left. */
    public static Result runOn(Mesh mesh, Scope scope, String name, Execution execution) {
        long started = System.nanoTime();
        var analysis =
                (Bounding) Objects.requireNonNull(scope.model().analyses().get(name));
        GroundStudy study = new GroundStudy(scope, analysis, execution.cancellation());
        try {
            return study.solve(
                    study.problem.withMesh(mesh),
                    Target.singleMesh(),
                    analysis,
                    execution,
                    RunListener.SILENT,
                    started);
        } catch (IllPosedException e) {
            throw Posing.explain(e, "analyses." + name);
        }
    }

    /** The conic problems of an analysis of collapse, on a mesh that a run of it has left. */
    public static Optional<Theorems<?, ?>> theoremsOn(Mesh mesh, Scope scope, String name) {
        var analysis =
                (Bounding) Objects.requireNonNull(scope.model().analyses().get(name));
        GroundProblem posed = new GroundStudy(scope, analysis, new Cancellation()).problem.withMesh(mesh);
        try {
            return PlaneGround.of(posed, Strategies.of(scope, analysis.method()))
                    .theorems();
        } catch (IllPosedException e) {
            throw Posing.explain(e, "analyses." + name);
        }
    }

    private static Mesh mesh(Scope scope, @Nullable Bounding analysis, Cancellation cancellation) {
        if (scope.model().mesh() != null) {
            return StoredGround.mesh(scope);
        }
        try {
            Domain domain = Domains.of(scope, cancellation);
            PlaneMesher mesher = new PlaneMesher(domain, cancellation);
            List<Vec3> fans = new Posing(new Site(scope, mesher.skeleton()), analysis).singularPoints();
            return mesher.mesh(COARSE * domain.extent(), fans).mesh();
        } catch (DomainException e) {
            throw Domains.explain(e, scope.model());
        } catch (IllPosedException e) {
            throw Posing.explain(e, "");
        }
    }

    private void requireSupport() {
        if (problem.supports().isEmpty() && problem.bodies().isEmpty()) {
            throw new InvalidModelException("supports", "nothing holds the ground; fix its base and sides");
        }
    }

    private Result solve(
            GroundProblem posed,
            Target target,
            Bounding analysis,
            Execution execution,
            RunListener listener,
            long started) {
        Strategy strategy = Strategies.of(site.scope, analysis.method());
        return new Collapsing<>(
                        multiplier.onStrength()
                                ? PlaneSafety.of(posed, strategy, target)
                                : PlaneGround.of(posed, strategy),
                        problem.sense(),
                        outline,
                        multiplier,
                        design,
                        extent,
                        cycle -> Frames.of(cycle, posed, site.scope.units()),
                        fields -> Resistances.of(posed, fields, site.scope.units()),
                        fields -> fields.mesh().nodeCount(),
                        Doubts.about(site, problem))
                .run(target, execution, listener, started);
    }
}

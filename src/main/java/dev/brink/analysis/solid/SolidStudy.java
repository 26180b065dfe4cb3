package dev.brink.analysis.solid;

import dev.brink.analysis.ground.Collapsing;
import dev.brink.analysis.ground.Doubts;
import dev.brink.analysis.ground.Extent;
import dev.brink.analysis.ground.Multiplier;
import dev.brink.analysis.ground.Posing;
import dev.brink.analysis.ground.Strategies;
import dev.brink.ground.Bracket;
import dev.brink.ground.Target;
import dev.brink.ground.bound.Theorems;
import dev.brink.ground.problem.IllPosedException;
import dev.brink.ground.safety.StrengthReduction;
import dev.brink.ground.solid.SolidFields;
import dev.brink.ground.solid.SolidGround;
import dev.brink.ground.solid.problem.SolidLoad;
import dev.brink.ground.solid.problem.SolidProblem;
import dev.brink.model.Bounding;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Scope;
import dev.brink.model.units.Dimension;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Progress;
import dev.brink.result.Frame;
import dev.brink.result.MirrorPlane;
import dev.brink.result.Motion;
import dev.brink.result.Outline;
import dev.brink.result.Overlay;
import dev.brink.result.Result;
import dev.brink.result.RunListener;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One analysis of a model of ground in three dimensions, from its first mesh to its result. */
public final class SolidStudy {
    private final Scope scope;
    private final SolidPosing posing;
    private final Multiplier multiplier;
    private final Outline outline;

    private SolidStudy(Scope scope, @Nullable Bounding analysis, Cancellation cancellation) {
        this.scope = scope;
        Shape shape = Shape.of(scope, cancellation);
        posing = new SolidPosing(scope, shape, analysis);
        multiplier = Multiplier.of(analysis, scope);
        outline = SolidMarks.of(scope.model(), shape, posing)
                .outline(
                        scope.units().label(Dimension.LENGTH),
                        multiplier.columns(),
                        multiplier.charts(),
                        Motion.MECHANISM)
                .around(new Outline.Bulk(shape.mesh().cellCount(), shape.mesh().volume()));
    }

    /** The outline of a valid model, with all its loads. */
    public static Outline preview(Scope scope, Cancellation cancellation) {
        try {
            return new SolidStudy(scope, null, cancellation).outline;
        } catch (IllPosedException e) {
            throw Posing.explain(e, "");
        }
    }

    /** Runs the named analysis of a valid model. */
    public static Result run(Scope scope, String name, Execution execution, RunListener listener) {
        long started = System.nanoTime();
        var analysis =
                (Bounding) Objects.requireNonNull(scope.model().analyses().get(name));
        listener.progress(new Progress("meshing", Double.NaN));
        try {
            SolidStudy study = new SolidStudy(scope, analysis, execution.cancellation());
            if (study.multiplier.onStrength()) {
                Strata.requireCohesion(scope, study.posing.shape());
            }
            Target target = Strategies.target(scope, analysis);
            Collapsing<SolidFields> ground = study.collapsing(analysis, target);
            listener.started(study.outline);
            return ground.run(target, execution, listener, started);
        } catch (IllPosedException e) {
            throw Posing.explain(e, "analyses." + name);
        }
    }

    /**
     * The conic problems of the last of a run's first few frames. A frame does not name the faces of its mesh, so the
     * refinement is done again, and there are none if that does not lead to as many tetrahedra.
     */
    public static Optional<Theorems<?, ?>> theoremsAfter(List<Frame> frames, Scope scope, String name) {
        var analysis =
                (Bounding) Objects.requireNonNull(scope.model().analyses().get(name));
        SolidGround ground = new SolidStudy(scope, analysis, new Cancellation()).ground(analysis);
        Bracket best = Bracket.UNKNOWN;
        BitSet marked = new BitSet();
        for (Frame frame : frames) {
            Overlay.Interior interior = Overlay.Interior.of(frame).orElse(null);
            ground = marked.isEmpty() ? ground : ground.refined(marked, best.gap());
            if (interior == null || interior.cellCount() != ground.cellCount()) {
                return Optional.empty();
            }
            best = new Bracket(
                    Math.max(best.lower(), frame.history().getOrDefault("lower", best.lower())),
                    Math.min(best.upper(), frame.history().getOrDefault("upper", best.upper())));
            marked.clear();
            Arrays.stream(interior.marked()).forEach(marked::set);
        }
        return ground.theorems();
    }

    private SolidGround ground(Bounding analysis) {
        SolidProblem problem = posing.problem();
        return new SolidGround(
                problem,
                Strategies.ofSolid(scope, analysis.method(), problem.mesh().cellCount()));
    }

    private Collapsing<SolidFields> collapsing(Bounding analysis, Target target) {
        SolidProblem problem = posing.problem();
        if (problem.holds().isEmpty()) {
            throw new InvalidModelException("supports", "nothing holds the ground; fix its base and sides");
        }
        Extent extent = Extent.of(scope, analysis);
        if (extent == Extent.HALF_SPACE) {
            throw new IllPosedException("the extent must be 'drawn', since extension elements are for plane strain");
        }
        boolean weighs = problem.strata().stream().anyMatch(stratum -> stratum.unitWeight() > 0);
        List<MirrorPlane> mirrors = List.copyOf(posing.holds.mirrors.values());
        SolidGround ground = ground(analysis);
        return new Collapsing<>(
                multiplier.onStrength() ? StrengthReduction.of(ground, SolidFields::withMechanismOf, target) : ground,
                problem.sense(),
                outline,
                multiplier,
                posing.design,
                extent,
                cycle -> SolidFrames.of(cycle, mirrors, scope.units()),
                fields -> List.of(),
                fields -> fields.problem().mesh().nodes().size(),
                weighs && problem.loads(SolidLoad.Weight.class).isEmpty() ? List.of(Doubts.WEIGHTLESS) : List.of());
    }
}

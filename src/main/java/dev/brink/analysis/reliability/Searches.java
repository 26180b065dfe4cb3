package dev.brink.analysis.reliability;

import dev.brink.analysis.trial.Trials;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Progress;
import dev.brink.reliability.DesignPoint;
import dev.brink.reliability.Form;
import dev.brink.reliability.Gauss;
import dev.brink.reliability.MeanValue;
import dev.brink.reliability.Sorm;
import dev.brink.reliability.Space;
import dev.brink.result.Result;
import dev.brink.result.RunListener;
import dev.brink.result.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The methods that linearise a limit state: at the means, or at its design point. */
record Searches(
        Space space,
        LimitStates states,
        Optional<Response> response,
        History history,
        Findings findings,
        Execution execution) {

    void meanValue() {
        for (int state = 0; state < states.size(); state++) {
            Optional<MeanValue> found = MeanValue.of(space, state);
            if (found.isEmpty()) {
                findings.fallShort(state, "There is no β: the limit state has no value or no slope at the means.");
                continue;
            }
            double beta = found.get().beta();
            history.iteration(state, false, beta, List.of());
            findings.index(state, beta, Gauss.cdf(-beta), ", if the margin were linear and normal");
            findings.judge(state, beta, beta, beta);
            findings.importance(state, found.get().importance());
        }
        findings.system(List.of());
    }

    void form(boolean secondOrder) {
        List<DesignPoint> planes = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
            List<DesignPoint> points = designPoints(state);
            if (points.isEmpty()) {
                continue;
            }
            DesignPoint point = points.get(0);
            if (points.size() > 1) {
                findings.warn("The limit state '" + states.name(state) + "' has another design point, at β = "
                        + Numbers.format(points.get(1).beta(), 4)
                        + ", which this answer leaves out. Use a sampling method.");
            }
            if (states.isBounded(state)) {
                onBothBounds(state, point);
            } else if (secondOrder) {
                curved(state, point);
            } else {
                planes.add(point);
                findings.index(state, point.beta(), point.probability(), " to first order");
                findings.judge(state, point.beta(), point.beta(), point.beta());
            }
            describe(state, point);
        }
        findings.system(planes);
    }

    /** Ground is searched on the mesh at hand, meshed anew at the point found, and searched again from there. */
    List<DesignPoint> designPoints(int state) {
        Form form = search(state, false, new double[space.nataf().size()]);
        Optional<Response> adapting = response.filter(Response::adapts);
        if (adapting.isPresent() && form.nearest().isPresent()) {
            double[] u = form.nearest().get().u();
            Result adapted = adapting.get().meshAt(space.nataf().physical(u), false, RunListener.SILENT);
            if (adapted.status() != Status.COMPLETED) {
                findings.warn("At the design point: " + adapted.message());
            }
            form = search(state, false, u);
        }
        return form.points();
    }

    /** Gives a design point's values, and shows the model there. */
    void describe(int state, DesignPoint point) {
        findings.designPoint(state, point);
        response.map(solver -> solver.solve(space.nataf().physical(point.u()), execution))
                .ifPresent(result -> {
                    result.warnings()
                            .forEach(warning ->
                                    findings.warn("At the design point of '" + states.name(state) + "': " + warning));
                    Trials.lastFrame(result).ifPresent(frame -> history.designPoint(state, frame));
                });
    }

    private void onBothBounds(int state, DesignPoint worse) {
        search(state, true, worse.u()).nearest().ifPresent(better -> {
            double lower = Math.min(worse.beta(), better.beta());
            double upper = Math.max(worse.beta(), better.beta());
            findings.interval(state, lower, upper);
            findings.judge(state, lower, lower, upper);
        });
    }

    private void curved(int state, DesignPoint point) {
        OptionalDouble beta = Sorm.beta(space, state, point);
        findings.evidence(state, "beta_form", "β to first order", point.beta());
        if (beta.isEmpty()) {
            findings.fallShort(
                    state,
                    "There is no second-order β: at the design point the limit state bends too sharply"
                            + " towards the origin, or has no curvature. Use a sampling method.");
            return;
        }
        double index = beta.getAsDouble();
        findings.index(state, index, Gauss.cdf(-index), " to second order");
        findings.judge(state, index, index, index);
    }

    private Form search(int state, boolean onBetterBound, double[] start) {
        Form form = Form.search(
                space,
                onBetterBound ? states.better(state) : state,
                start,
                iterate -> history.iteration(
                        state,
                        onBetterBound,
                        iterate.beta(),
                        List.of(
                                new Progress.Residual("off the limit state", iterate.offLimit()),
                                new Progress.Residual("off the normal", iterate.offNormal()))));
        if (form.points().isEmpty()) {
            findings.fallShort(state, "No design point was found, so there is no β: " + form.obstacle() + ".");
        }
        return form;
    }
}

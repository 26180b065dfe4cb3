package dev.brink.analysis.reliability;

import dev.brink.analysis.trial.Trials;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Progress;
import dev.brink.reliability.Estimate;
import dev.brink.reliability.Plan;
import dev.brink.result.Chart;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import dev.brink.result.Quantity;
import dev.brink.result.RunListener;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The frames of a reliability analysis: β by iteration, or the probability by samples. */
final class History {
    private static final Quantity ITERATION = new Quantity("iteration", "Iteration", "");
    private static final Quantity SAMPLES = new Quantity("samples", "Samples", "");

    private final LimitStates states;
    private final boolean sampling;
    private final RunListener listener;
    private final Outline outline;
    private final Frame bare;
    private final List<Frame> frames = new ArrayList<>();
    private final Map<Integer, Integer> designFrames = new HashMap<>();
    private final Map<String, Integer> iterations = new HashMap<>();

    History(Outline solved, LimitStates states, boolean sampling, RunListener listener) {
        this.states = states;
        this.sampling = sampling;
        this.listener = listener;
        Quantity x = sampling ? SAMPLES : ITERATION;
        List<Quantity> drawn = IntStream.range(0, states.size())
                .boxed()
                .flatMap(state -> columns(state).stream())
                .toList();
        Chart chart = new Chart(
                sampling ? "95% confidence" : "β by iteration",
                x,
                sampling
                        ? new Quantity("pf", "Probability of failure", "")
                        : new Quantity("beta", "Reliability index β", ""),
                sampling
                        ? IntStream.range(0, states.size())
                                .mapToObj(this::confidenceBand)
                                .toList()
                        : drawn.stream()
                                .map(y -> new Chart.Curve(y.label(), x.key(), y.key()))
                                .toList(),
                List.of(),
                sampling,
                sampling);
        outline = Trials.redrawn(
                solved, Stream.concat(Stream.of(x), drawn.stream()).toList(), List.of(chart));
        bare = Trials.bare(solved.mesh());
    }

    Outline outline() {
        return outline;
    }

    List<Frame> frames() {
        return frames;
    }

    int iterations() {
        return iterations.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** A search that only prepares for sampling is counted, but not drawn. */
    void iteration(int state, boolean onBetterBound, double beta, List<Progress.Residual> residuals) {
        String key = columns(state).get(onBetterBound ? 1 : 0).key();
        int iteration = iterations.merge(key, 1, Integer::sum);
        String label = states.name(state) + ", iteration " + iteration;

        if (!sampling) {
            Map<String, Double> row = new LinkedHashMap<>();
            row.put(ITERATION.key(), (double) iteration);
            row.put(key, beta);
            add(Trials.relabelled(bare, label, row, ""));
        }
        listener.progress(new Progress(label + ", β = " + Numbers.format(beta, 4), Double.NaN, residuals));
    }

    /** The estimates of consecutive limit states, from the same samples. */
    void estimates(int firstState, List<Estimate> estimates, Plan plan) {
        long samples = estimates.get(0).samples();
        Map<String, Double> row = new LinkedHashMap<>();
        row.put(SAMPLES.key(), (double) samples);
        double variation = 0;
        for (int i = 0; i < estimates.size(); i++) {
            Estimate estimate = estimates.get(i);
            List<Quantity> columns = columns(firstState + i);
            row.put(columns.get(0).key(), estimate.probability());
            row.put(columns.get(1).key(), estimate.low());
            row.put(columns.get(2).key(), estimate.high());
            variation = Math.max(variation, estimate.variation());
        }
        String label = samples + " samples";
        double done = Math.max((double) samples / plan.samples(), Math.pow(plan.variation() / variation, 2));
        listener.progress(new Progress(label, Math.min(1, done)));
        add(Trials.relabelled(bare, label, row, ""));
    }

    /** Shows the model at a design point, on the last row of its limit state. */
    void designPoint(int state, Frame solved) {
        String key = columns(state).get(0).key();
        Map<String, Double> row = frames.stream()
                .map(Frame::history)
                .filter(earlier -> earlier.containsKey(key))
                .reduce(Map.of(), (earlier, later) -> later);
        designFrames.put(state, frames.size());
        add(Trials.relabelled(solved, states.name(state), row, "design point"));
    }

    OptionalInt designFrame(int state) {
        return Stream.ofNullable(designFrames.get(state))
                .mapToInt(Integer::intValue)
                .findFirst();
    }

    private Chart.Curve confidenceBand(int state) {
        List<Quantity> columns = columns(state);
        return new Chart.Curve(
                states.name(state),
                SAMPLES.key(),
                columns.get(1).key(),
                true,
                columns.get(2).key(),
                Map.of());
    }

    private List<Quantity> columns(int state) {
        if (sampling) {
            return List.of(
                    states.quantity(state, "pf", "Estimate", ""),
                    states.quantity(state, "pf_low", "95% low", ""),
                    states.quantity(state, "pf_high", "95% high", ""));
        }
        return states.isBounded(state)
                ? List.of(
                        states.quantity(state, "beta_lower", "β on the worse bound", ""),
                        states.quantity(state, "beta_upper", "β on the better bound", ""))
                : List.of(states.quantity(state, "beta", "β", ""));
    }

    private void add(Frame frame) {
        frames.add(listener.keep(frame));
    }
}

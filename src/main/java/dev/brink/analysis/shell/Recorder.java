package dev.brink.analysis.shell;

import dev.brink.model.units.Dimension;
import dev.brink.result.Frame;
import dev.brink.result.Output;
import dev.brink.result.Quantity;
import dev.brink.result.RunListener;
import dev.brink.structure.solve.PathListener.Landmark;
import dev.brink.structure.solve.State;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes a frame of each state, passes it on, and keeps what the result will need. */
final class Recorder {
    static final String GREATEST = "displacement_max";

    private final Shells shells;
    private final List<Meter> meters;
    private final ShellFields fields;
    private final RunListener listener;
    private final List<Frame> frames = new ArrayList<>();
    private final List<State> states = new ArrayList<>();

    Recorder(Shells shells, List<Meter> meters, ShellFields fields, RunListener listener) {
        this.shells = shells;
        this.meters = meters;
        this.fields = fields;
        this.listener = listener;
    }

    /** The monitors, or if there are none the greatest displacement, so that a path always has a curve. */
    static List<Quantity> watched(Shells shells, List<Meter> meters) {
        return meters.isEmpty()
                ? List.of(greatest(shells))
                : meters.stream().map(Meter::quantity).toList();
    }

    void record(String label, State state, Landmark landmark) {
        Map<String, Double> history = new LinkedHashMap<>();
        history.put(Charts.LAMBDA.key(), state.lambda());
        // Adding zero turns −0 into 0.
        meters.forEach(meter -> history.put(meter.quantity().key(), meter.read(state) + 0.0));
        if (meters.isEmpty()) {
            history.put(GREATEST, greatestDisplacement(state));
        }
        double[] displacement = new double[3 * shells.mesh.nodeCount()];
        for (int node = 0; node < shells.mesh.nodeCount(); node++) {
            state.configuration().displacement(node).store(displacement, 3 * node);
        }
        String special = switch (landmark) {
            case NONE -> "";
            case LIMIT_POINT -> "limit point";
            case BIFURCATION -> "bifurcation";
        };
        Frame frame = new Frame(label, shells.mesh, displacement, history, fields.of(state), special);
        frames.add(frame);
        states.add(state);
        listener.frame(frame);
    }

    List<Frame> frames() {
        return frames;
    }

    List<State> states() {
        return states;
    }

    State last() {
        return states.get(states.size() - 1);
    }

    double unbalance() {
        return last().balance().unbalance(shells.mesh.nodes(), last().configuration());
    }

    /** The figures of the last state. */
    List<Output> outputs() {
        List<Output> outputs = new ArrayList<>();
        meters.forEach(
                meter -> outputs.add(new Output(meter.quantity(), meter.read(last()) + 0.0, Output.Role.ANSWER)));
        outputs.add(new Output(greatest(shells), greatestDisplacement(last()), Output.Role.ANSWER));
        outputs.add(new Output(
                new Quantity("unbalance", "Net of loads and reactions over their gross", ""),
                unbalance(),
                Output.Role.EVIDENCE));
        return outputs;
    }

    private static Quantity greatest(Shells shells) {
        return new Quantity(GREATEST, "Greatest displacement", shells.unit(Dimension.LENGTH));
    }

    private double greatestDisplacement(State state) {
        return IntStream.range(0, shells.mesh.nodeCount())
                .mapToDouble(node -> state.configuration().displacement(node).norm())
                .max()
                .orElse(0);
    }
}

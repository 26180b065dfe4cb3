package dev.brink.io.deck;

import dev.brink.analysis.shell.Posed;
import dev.brink.mesh.Mesh;
import dev.brink.model.Analysis;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Monitor;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import dev.brink.structure.system.Restraint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Writes the stages of an analysis as steps, each with all the loads and supports that stand at its end. */
final class StepWriter {
    private static final double ALIGNED = 1 - 1e-12;

    private final Scope scope;
    private final Posed posed;
    private final DeckText deck;
    private final Map<Integer, Integer> turningNodes = new HashMap<>();
    private final Drilling drilling;
    private final Set<String> warnings = new LinkedHashSet<>();

    StepWriter(Scope scope, Posed posed, DeckText deck) {
        this.scope = scope;
        this.posed = posed;
        this.deck = deck;
        drilling = new Drilling(posed.mesh());
        posed.ties().forEach(tie -> turningNodes.put(tie.leader(), posed.mesh().nodeCount() + turningNodes.size()));
    }

    /** Gives warnings. */
    List<String> write() {
        Mesh mesh = posed.mesh();
        if (IntStream.range(0, mesh.cellCount()).anyMatch(cell -> mesh.cornerCount(cell) == 3)) {
            warnings.add("CalculiX's S3 triangles are much too stiff in bending. Mesh with quadrilaterals to compare.");
        }
        List<String> watched = new ArrayList<>();
        scope.model().monitors().forEach((name, monitor) -> {
            if (monitor instanceof Monitor.Displacement) {
                watched.add(deck.nodeSet(name, mesh.union(monitor.at()).nodes()));
            }
        });
        for (Posed.Step step : posed.steps()) {
            writeProcedure(step);
            writeBoundary(step);
            writeLoads(step);
            for (String set : watched) {
                deck.line("*NODE PRINT", "NSET=" + set);
                deck.line("U");
            }
            deck.line("*NODE FILE");
            deck.line("U");
            deck.line("*END STEP");
        }
        return List.copyOf(warnings);
    }

    private void writeProcedure(Posed.Step step) {
        if (step.analysis() instanceof Analysis.Buckling buckling) {
            deck.line(buckling.after() == null ? "*STEP" : "*STEP, PERTURBATION");
            deck.line("*BUCKLE");
            deck.line(scope.count(buckling.modes()));
        } else if (step.analysis() instanceof Analysis.Path path) {
            deck.line("*STEP", "NLGEOM", "INC=" + Math.max(scope.count(path.maxSteps()), scope.count(path.steps())));
            writePath(step.name(), path);
        } else {
            deck.line("*STEP");
            deck.line("*STATIC");
        }
    }

    private void writePath(String name, Analysis.Path path) {
        double increment = 1.0 / scope.count(path.steps());
        Expression target = path.target();
        if (target == null) {
            if (scope.word(path.control()).equals("arc-length")) {
                warnings.add("The deck follows '" + name + "' by load control, which cannot pass a limit point.");
            }
            deck.line("*STATIC");
            deck.line(increment, 1.0, 1e-5 * increment, increment);
            return;
        }
        Monitor monitor = Objects.requireNonNull(scope.model().monitors().get(path.monitor()));
        int[] nodes = posed.mesh().union(monitor.at()).nodes();
        Vec3 direction = scope.direction(Objects.requireNonNull(monitor.direction()));
        int axis = axis(direction, "monitors." + path.monitor());
        if (!posed.steps().get(posed.steps().size() - 1).name().equals(name)) {
            throw new InvalidModelException(
                    "analyses." + name + ".target", "in a deck, no stage can follow one that ends at a target");
        }
        warnings.add("'" + name
                + "' ends at a target, so it is a RIKS step. Abaqus has that; CalculiX runs it by load control to a factor of 1."
                + (nodes.length > 1 ? " The target is for the monitor's first node, not for its mean." : ""));
        Expression factor = path.factor();
        deck.line("*STATIC", "RIKS");
        deck.line(
                increment,
                1.0,
                1e-5 * increment,
                1.0,
                factor == null ? "" : scope.number(factor),
                nodes[0] + 1,
                axis + 1,
                direction.get(axis) * scope.number(target));
    }

    private void writeBoundary(Posed.Step step) {
        SortedMap<Integer, Double> held = new TreeMap<>();
        for (Restraint restraint : step.restraints()) {
            int axis = axis(restraint.direction(), restraint.owner());
            double value = restraint.value() * restraint.direction().get(axis);
            Double other = held.put(freedom(6 * restraint.node() + (restraint.rotational() ? 3 : 0) + axis), value);
            if (other != null && Math.abs(other - value) > 1e-9 * Math.abs(value)) {
                throw new InvalidModelException(
                        restraint.owner(),
                        "contradicts another support at "
                                + Numbers.format(posed.mesh().node(restraint.node())));
            }
        }
        freeDrilling(held);
        deck.line("*BOUNDARY");
        held.forEach((freedom, value) -> deck.line(freedom / 6 + 1, freedom % 6 + 1, freedom % 6 + 1, value));
    }

    private void freeDrilling(Map<Integer, Double> held) {
        for (int node = 0; node < posed.mesh().nodeCount(); node++) {
            int first = 6 * node + 3;
            OptionalInt axis = drilling.among(node, k -> held.containsKey(first + k));
            if (axis.isPresent() && Objects.requireNonNull(held.get(first + axis.getAsInt())) == 0) {
                held.remove(first + axis.getAsInt());
                warnings.add(
                        "Supports leave the rotation about the shell's normal free, since CalculiX would clamp the edge instead.");
            }
        }
    }

    private void writeLoads(Posed.Step step) {
        deck.line("*CLOAD", "OP=NEW");
        for (int k = 0; k < step.nodal().length; k++) {
            if (step.nodal()[k] != 0) {
                deck.line(freedom(k) / 6 + 1, freedom(k) % 6 + 1, step.nodal()[k]);
            }
        }
        deck.line("*DLOAD", "OP=NEW");
        for (int cell = 0; cell < step.pressures().length; cell++) {
            if (step.pressures()[cell] != 0) {
                deck.line(cell + 1, "P", -step.pressures()[cell]);
            }
        }
    }

    /** Six to a node. A tie's rotations are the displacements of its second node. */
    private int freedom(int own) {
        Integer turning = turningNodes.get(own / 6);
        return turning == null || own % 6 < 3 ? own : 6 * turning + own % 3;
    }

    private static int axis(Vec3 direction, String owner) {
        return IntStream.range(0, 3)
                .filter(axis -> Math.abs(direction.get(axis)) > ALIGNED)
                .findFirst()
                .orElseThrow(() ->
                        new InvalidModelException(owner, "only directions along x, y or z can be written to a deck"));
    }
}

package dev.brink.structure.system;

import static dev.brink.structure.element.Configuration.FREEDOMS;

import dev.brink.numeric.Execution;
import dev.brink.numeric.Mat3;
import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;
import dev.brink.numeric.sparse.Inertia;
import dev.brink.numeric.sparse.Ldlt;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.element.Element;
import dev.brink.structure.element.Prediction;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Adds up what the elements and the loads contribute. Elements are asked in parallel but added in order, so the sums do
 * not depend on the number of threads.
 */
public final class Assembler {
    private static final int BATCH = 1024;

    private final Structure structure;
    private final Loading loading;
    private final Execution execution;
    private final Freedoms freedoms;
    private final Stiffness stiffness;
    private final Ldlt factor;

    /**
     * Numbers the unknowns and plans the factorisation.
     *
     * @throws ConflictException if restraints contradict each other
     * @throws MechanismException if a piece of the structure is not held
     */
    public Assembler(Structure structure, Loading loading, Execution execution) {
        this.structure = structure;
        this.loading = loading;
        this.execution = execution;
        freedoms = new Freedoms(structure);
        RigidMotions.find(structure).ifPresent(mechanism -> {
            throw new MechanismException(mechanism);
        });
        stiffness = new Stiffness(structure, freedoms, execution);
        factor = Ldlt.analyse(stiffness.matrix().pattern(), execution.cancellation());
    }

    public Structure structure() {
        return structure;
    }

    public Loading loading() {
        return loading;
    }

    public Balance balance(Configuration configuration, double lambda) {
        double[] internal = new double[structure.freedomCount()];
        inOrder(element -> element.force(configuration), (force, index) -> scatter(index, force, internal));
        return balance(Vectors.times(lambda, loading.on(structure.nodes(), configuration)), internal);
    }

    /** Assembles the tangent and factors it. */
    public Tangent linearise(Configuration configuration, double lambda, @Nullable Prediction prediction) {
        double[] internal = new double[structure.freedomCount()];
        stiffness.clear();
        inOrder(element -> element.respond(configuration, prediction), (response, index) -> {
            scatter(index, response.force(), internal);
            stiffness.addElement(index, response.stiffness());
        });
        double[] load = loading.on(structure.nodes(), configuration);
        Balance balance = balance(Vectors.times(lambda, load), internal);

        SkewStiffness skew = new SkewStiffness();
        for (int spin = 3; spin < internal.length; spin += FREEDOMS) {
            // The elements' skew parts sum to that of the net moment, which at the solution is the external one.
            skew.add(
                    spin,
                    spin,
                    Vec3.at(balance.load(), spin)
                            .plus(Vec3.at(balance.reaction(), spin))
                            .times(-0.5));
        }
        loading.pressures().forEach(pressure -> addLoadStiffness(pressure, configuration, lambda, skew));

        double[] imposed = Vectors.plus(stiffness.timesPrescribed(), 1, skew.times(freedoms.prescribed()));
        Inertia inertia = factor.factor(stiffness.matrix(), execution);
        return new Tangent(freedoms, factor, inertia, skew, balance, Vectors.plus(load, -1, imposed));
    }

    /** The diagonal of the last tangent, as a nodal vector of magnitudes. */
    public double[] diagonal() {
        return stiffness.diagonal();
    }

    private Balance balance(double[] load, double[] internal) {
        double[] excess = Vectors.plus(load, -1, internal);
        double[] residual = freedoms.expand(freedoms.reduce(excess));
        return new Balance(load, Vectors.plus(residual, -1, excess), residual);
    }

    private void addLoadStiffness(Pressure pressure, Configuration configuration, double lambda, SkewStiffness skew) {
        int[] nodes = pressure.nodes();
        int size = FREEDOMS * nodes.length;
        Vec3[] corners = pressure.corners(structure.nodes(), configuration);
        double[] symmetric = new double[size * size];
        for (int i = 0; i < nodes.length; i++) {
            for (int j = 0; j < nodes.length; j++) {
                Vec3 forth = pressure.stiffness(corners, i, j).times(lambda / 2);
                Vec3 back = pressure.stiffness(corners, j, i).times(lambda / 2);
                skew.add(FREEDOMS * nodes[i], FREEDOMS * nodes[j], forth.plus(back));
                Mat3 block = Mat3.spin(forth.minus(back));
                for (int row = 0; row < 3; row++) {
                    block.row(row).store(symmetric, (FREEDOMS * i + row) * size + FREEDOMS * j);
                }
            }
        }
        stiffness.add(nodes, symmetric);
    }

    private void scatter(int element, double[] force, double[] nodal) {
        int[] nodes = structure.elements().get(element).nodes();
        for (int i = 0; i < force.length; i++) {
            nodal[FREEDOMS * nodes[i / FREEDOMS] + i % FREEDOMS] += force[i];
        }
    }

    private <T> void inOrder(Function<Element, T> ask, ObjIntConsumer<T> add) {
        List<Element> elements = structure.elements();
        AtomicReferenceArray<T> answers = new AtomicReferenceArray<>(BATCH);
        for (int start = 0; start < elements.size(); start += BATCH) {
            List<Element> batch = elements.subList(start, Math.min(elements.size(), start + BATCH));
            execution.forEach(batch.size(), i -> answers.set(i, ask.apply(batch.get(i))));
            for (int i = 0; i < batch.size(); i++) {
                add.accept(answers.get(i), start + i);
            }
        }
    }
}

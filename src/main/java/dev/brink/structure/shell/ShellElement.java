package dev.brink.structure.shell;

import static dev.brink.structure.element.Configuration.FREEDOMS;

import dev.brink.numeric.Vec3;
import dev.brink.numeric.Vectors;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.element.Element;
import dev.brink.structure.element.Prediction;
import dev.brink.structure.element.Response;
import org.jspecify.annotations.Nullable;

/** The co-rotational quadrilateral SCRQ4: a {@link FlatShell} inside a {@link Corotation}. */
public final class ShellElement implements Element {
    private final int[] nodes;
    private final ShellSection section;
    private final ElementFrame undeformed;
    private final double[] localStiffness;

    /**
     * How far an element is from the small deformation that it assumes.
     *
     * @param stretch the largest strain of a side
     * @param bend the largest rotation of a corner against the frame, in radians
     */
    public record Distortion(double stretch, double bend) {}

    /**
     * Makes an element from its corners, anticlockwise about its normal.
     *
     * @param axis the direction in which its results' first axis should lie
     */
    public ShellElement(int[] nodes, Vec3[] corners, Vec3 axis, ShellSection section) {
        this.nodes = nodes.clone();
        this.section = section;
        undeformed = new ElementFrame(corners, axis);
        localStiffness = flat().stiffness();
    }

    @Override
    public int[] nodes() {
        return nodes;
    }

    public ShellSection section() {
        return section;
    }

    @Override
    public double[] force(Configuration configuration) {
        Corotation now = corotation(configuration);
        return now.force(localForce(deformation(now, configuration)));
    }

    @Override
    public Response respond(Configuration configuration, @Nullable Prediction prediction) {
        Corotation now = corotation(configuration);
        double[] force = localForce(deformation(now, configuration));
        double[] predictedForce = force;
        if (prediction != null) {
            Corotation before = corotation(prediction.from());
            predictedForce =
                    localForce(Vectors.plus(before.deformation(), 1, before.deformationRate(prediction.increment())));
        }
        return new Response(now.force(force), now.stiffness(localStiffness, predictedForce));
    }

    public Distortion distortion(Configuration configuration) {
        double[] deformation = deformation(corotation(configuration), configuration);
        Vec3[] corners = undeformed.localCorners();
        double stretch = 0;
        double bend = 0;
        for (int i = 0; i < nodes.length; i++) {
            int j = (i + 1) % nodes.length;
            Vec3 side = corners[j].minus(corners[i]);
            Vec3 change = Vec3.at(deformation, FREEDOMS * j).minus(Vec3.at(deformation, FREEDOMS * i));
            stretch = Math.max(stretch, Math.abs(side.plus(change).norm() / side.norm() - 1));
            bend = Math.max(bend, Vec3.at(deformation, FREEDOMS * i + 3).norm());
        }
        return new Distortion(stretch, bend);
    }

    /** The resultants at each corner, in the element's own axes. */
    double[][] cornerResultants(Configuration configuration) {
        return flat().cornerResultants(deformation(corotation(configuration), configuration));
    }

    ElementFrame undeformed() {
        return undeformed;
    }

    /** Built anew when needed, because its matrices take three times the memory of the stiffness. */
    private FlatShell flat() {
        return FlatShell.of(undeformed.localCorners(), section);
    }

    private Corotation corotation(Configuration configuration) {
        return new Corotation(nodes, undeformed, configuration);
    }

    private static double[] deformation(Corotation corotation, Configuration configuration) {
        return configuration.isSmall() ? corotation.deformationRate(configuration.motion()) : corotation.deformation();
    }

    private double[] localForce(double[] deformation) {
        int size = deformation.length;
        double[] force = new double[size];
        for (int column = 0; column < size; column++) {
            for (int row = 0; row < size; row++) {
                force[row] += localStiffness[column * size + row] * deformation[column];
            }
        }
        return force;
    }
}

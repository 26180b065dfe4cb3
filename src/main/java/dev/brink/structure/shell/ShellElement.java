package dev.brink.structure.shell;

import static dev.brink.structure.element.Configuration.FREEDOMS;

import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.element.Element;
import dev.brink.structure.element.Prediction;
import dev.brink.structure.element.Response;
import org.jspecify.annotations.Nullable;

/** The co-rotational quadrilateral SCRQ4: a {@link FlatShell} with {@link Bowing}, inside a {@link Corotation}. */
public final class ShellElement implements Element {
    private final int[] nodes;
    private final ShellSection section;
    private final ElementFrame undeformed;
    private final double[] localStiffness;
    private final Bowing bowing;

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
        bowing = new Bowing(undeformed.localCorners(), section);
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
        if (configuration.isSmall()) {
            return now.force(flatForce(now.deformationRate(configuration.motion())));
        }
        Bowing.At bowed = bowing.at(now.deformation());
        return now.force(bowed.force(flatForce(bowed.stretched())));
    }

    @Override
    public Response respond(Configuration configuration, @Nullable Prediction prediction) {
        Corotation now = corotation(configuration);
        Bowing.At bowed = bowing.at(now.deformation());
        double[] force = flatForce(bowed.stretched());
        double[] predicted = prediction == null ? force : flatForce(predicted(prediction));
        return new Response(
                now.force(bowed.force(force)),
                now.stiffness(bowed.stiffness(localStiffness, predicted), bowed.force(predicted)));
    }

    private double[] predicted(Prediction prediction) {
        Corotation before = corotation(prediction.from());
        return bowing.at(before.deformation()).predicted(before.deformationRate(prediction.increment()));
    }

    public Distortion distortion(Configuration configuration) {
        double[] deformation = deformation(configuration);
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
        return flat().cornerResultants(deformation(configuration));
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

    /** What the flat element feels. */
    private double[] deformation(Configuration configuration) {
        Corotation now = corotation(configuration);
        return configuration.isSmall()
                ? now.deformationRate(configuration.motion())
                : bowing.at(now.deformation()).stretched();
    }

    private double[] flatForce(double[] deformation) {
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

package dev.brink.structure.system;

import static dev.brink.structure.element.Configuration.FREEDOMS;

import dev.brink.numeric.Mat3;
import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import dev.brink.structure.element.Element;
import dev.brink.structure.element.Prediction;
import dev.brink.structure.element.Response;
import dev.brink.structure.element.RotationRate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Linear springs from a node to the ground, along and about the global axes.
 *
 * @param about the moment per radian of each component of the node's rotation vector
 */
public record Spring(int node, Vec3 along, Vec3 about) implements Element {
    @Override
    public int[] nodes() {
        return new int[] {node};
    }

    @Override
    public double[] force(Configuration configuration) {
        return forces(
                configuration,
                stretched(along, configuration.displacement(node)),
                stretched(about, configuration.rotationVector(node)));
    }

    @Override
    public Response respond(Configuration configuration, @Nullable Prediction prediction) {
        Vec3 theta = configuration.rotationVector(node);
        Mat3 rate = RotationRate.at(theta);
        Mat3 turning = rate.transpose()
                .times(Mat3.diagonal(about))
                .plus(RotationRate.derivative(theta, stretched(about, theta)))
                .times(rate);
        return new Response(force(configuration), matrix(Mat3.diagonal(along), turning));
    }

    @Override
    public Response stressRate(Configuration configuration, double[] rate) {
        Vec3 theta = configuration.rotationVector(node);
        Vec3 moment = stretched(about, RotationRate.at(theta).times(Vec3.at(rate, FREEDOMS * node + 3)));
        return new Response(
                forces(configuration, stretched(along, Vec3.at(rate, FREEDOMS * node)), moment),
                matrix(
                        Mat3.diagonal(Vec3.ZERO),
                        RotationRate.derivative(theta, moment).times(RotationRate.at(theta))));
    }

    /** The directions in which it holds the node against rigid motion. */
    Stream<Restraint> holds() {
        return IntStream.range(0, FREEDOMS)
                .filter(i -> (i < 3 ? along : about).get(i % 3) > 0)
                .mapToObj(i -> new Restraint(node, i >= 3, Vec3.axis(i % 3), 0, "a spring"));
    }

    private double[] forces(Configuration configuration, Vec3 force, Vec3 moment) {
        double[] both = new double[FREEDOMS];
        force.store(both, 0);
        RotationRate.at(configuration.isSmall() ? Vec3.ZERO : configuration.rotationVector(node))
                .transposeTimes(moment)
                .store(both, 3);
        return both;
    }

    private static Vec3 stretched(Vec3 stiffness, Vec3 motion) {
        return Mat3.diagonal(stiffness).times(motion);
    }

    private static double[] matrix(Mat3 sliding, Mat3 turning) {
        double[] matrix = new double[FREEDOMS * FREEDOMS];
        for (int row = 0; row < 3; row++) {
            sliding.row(row).store(matrix, FREEDOMS * row);
            turning.row(row).towards(turning.transpose().row(row), 0.5).store(matrix, FREEDOMS * (3 + row) + 3);
        }
        return matrix;
    }
}

package dev.brink.structure.fabric;

import static dev.brink.structure.element.Configuration.FREEDOMS;

import dev.brink.numeric.Mat3;
import dev.brink.numeric.Vec3;
import dev.brink.structure.element.Configuration;
import java.util.stream.IntStream;

/**
 * The lines of a {@link Tensile} element in one configuration: line k runs from node k to the next. An energy of the
 * measures eₖ = ½ lₖ² has the force densities qₖ = ∂W/∂eₖ, and gives its forces and stiffness here.
 */
record Lines(int nodeCount, Vec3[] vectors) {
    static Lines of(int[] nodes, Vec3[] points, Configuration configuration) {
        Vec3[] vectors = new Vec3[nodes.length == 2 ? 1 : nodes.length];
        for (int k = 0; k < vectors.length; k++) {
            int next = (k + 1) % nodes.length;
            vectors[k] = points[next]
                    .minus(points[k])
                    .plus(configuration.displacement(nodes[next]).minus(configuration.displacement(nodes[k])));
        }
        return new Lines(nodes.length, vectors);
    }

    /** The rate of each measure. */
    double[] rates(int[] nodes, double[] rate) {
        return IntStream.range(0, vectors.length)
                .mapToDouble(k -> vectors[k].dot(
                        Vec3.at(rate, FREEDOMS * nodes[(k + 1) % nodeCount]).minus(Vec3.at(rate, FREEDOMS * nodes[k]))))
                .toArray();
    }

    double[] force(double[] densities) {
        double[] force = new double[FREEDOMS * nodeCount];
        for (int k = 0; k < vectors.length; k++) {
            vectors[k].times(-densities[k]).addTo(force, FREEDOMS * k);
            vectors[k].times(densities[k]).addTo(force, FREEDOMS * ((k + 1) % nodeCount));
        }
        return force;
    }

    /** The geometric stiffness of some densities, plus the material one of their derivatives ∂qₖ/∂eₗ; by rows. */
    double[] stiffness(double[] densities, double[][] derivatives) {
        int size = FREEDOMS * nodeCount;
        double[] matrix = new double[size * size];
        for (int k = 0; k < vectors.length; k++) {
            for (int l = 0; l < vectors.length; l++) {
                Mat3 block = Mat3.outer(vectors[k], vectors[l])
                        .times(derivatives[k][l])
                        .plus(Mat3.IDENTITY.times(k == l ? densities[k] : 0));
                for (int ends = 0; ends < 4; ends++) {
                    int row = FREEDOMS * ((k + ends / 2) % nodeCount);
                    int column = FREEDOMS * ((l + ends % 2) % nodeCount);
                    for (int axis = 0; axis < 3; axis++) {
                        block.row(axis)
                                .times(ends / 2 == ends % 2 ? 1 : -1)
                                .addTo(matrix, (row + axis) * size + column);
                    }
                }
            }
        }
        return matrix;
    }
}

package dev.brink.ground.adapt;

import dev.brink.ground.check.Flow;
import dev.brink.ground.field.VelocityField;
import dev.brink.ground.problem.Edge;
import dev.brink.ground.problem.Section;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.PlaneTensor;
import java.util.Arrays;

/**
 * The indicators of ordinary finite elements, which ask how far a mechanism is from smooth. They sum sizes and not
 * squares, because the strain rate of a slip line has no finite square.
 */
final class Roughness {
    private final Section section;

    /** The mean strain rate of each cell, with the slip on its edges spread over it. */
    private final PlaneTensor[] rates;

    private final double[] slip;

    Roughness(Section section, VelocityField velocities) {
        this.section = section;
        rates = new PlaneTensor[section.cellCount()];
        slip = new double[section.cellCount()];
        Arrays.fill(rates, new PlaneTensor(0, 0, 0));
        Flow.forEach(section, velocities, flow -> {
            for (int cell : new int[] {flow.cell(), flow.partner()}) {
                rates[cell] = rates[cell].plus(flow.strain().times(0.5 / section.area(cell)));
            }
            flow.addTo(slip, flow.side() == Flow.INSIDE ? 0 : flow.shearing());
        });
    }

    /** Kelly's indicator, with the jumps in velocity added. */
    double[] jumps() {
        double[] jumps = slip.clone();
        for (Edge edge : section.edges()) {
            if (edge.beyond() instanceof Edge.Neighbour other) {
                double jump = distance(rates[edge.cell()], rates[other.cell()]);
                jumps[edge.cell()] += jump * section.area(edge.cell());
                jumps[other.cell()] += jump * section.area(other.cell());
            }
        }
        return jumps;
    }

    /** Zienkiewicz and Zhu's indicator, with the mean of each node's patch as the recovered value. */
    double[] recoveryErrors() {
        Mesh mesh = section.mesh();
        PlaneTensor[] sums = new PlaneTensor[mesh.nodeCount()];
        double[] areas = new double[mesh.nodeCount()];
        Arrays.fill(sums, new PlaneTensor(0, 0, 0));
        for (int cell = 0; cell < rates.length; cell++) {
            for (int node : mesh.cell(cell)) {
                sums[node] = sums[node].plus(rates[cell].times(section.area(cell)));
                areas[node] += section.area(cell);
            }
        }
        double[] errors = new double[rates.length];
        for (int cell = 0; cell < rates.length; cell++) {
            for (int node : mesh.cell(cell)) {
                errors[cell] += distance(sums[node].times(1 / areas[node]), rates[cell]) * section.area(cell) / 3;
            }
        }
        return errors;
    }

    private static double distance(PlaneTensor a, PlaneTensor b) {
        PlaneTensor difference = a.plus(b.times(-1));
        return Math.abs(difference.mean()) + difference.radius();
    }
}

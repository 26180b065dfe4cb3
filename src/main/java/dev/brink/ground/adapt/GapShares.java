package dev.brink.ground.adapt;

import dev.brink.ground.check.Flow;
import dev.brink.ground.check.Gauss;
import dev.brink.ground.field.Bernstein;
import dev.brink.ground.field.StressField;
import dev.brink.ground.field.VelocityField;
import dev.brink.ground.problem.Edge;
import dev.brink.ground.problem.Section;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import java.util.List;

/**
 * Each cell's share of the gap: the power that the mechanism dissipates there, less the power that the safe stresses
 * do on it. No share is negative, as the stresses are bearable, and by virtual work they sum to the bounds' difference.
 */
public final class GapShares {
    private final Section section;
    private final StressField stresses;
    private final Bernstein velocities;
    private int sampledCell = -1;
    private List<Sample> inCell = List.of();

    private record Sample(Gauss point, PlaneTensor stress, double hoop) {}

    private GapShares(Section section, StressField stresses, Bernstein velocities) {
        this.section = section;
        this.stresses = stresses;
        this.velocities = velocities;
    }

    public static double[] of(Section section, StressField stresses, VelocityField velocities) {
        GapShares gap = new GapShares(section, stresses, velocities.basis());
        double[] shares = new double[section.cellCount()];
        Flow.forEach(
                section, velocities, flow -> flow.addTo(shares, Math.max(0, flow.dissipation() - gap.power(flow))));
        return shares;
    }

    private double power(Flow flow) {
        Vec3[] corners = section.mesh().cornerPoints(flow.cell());
        if (flow.side() != Flow.INSIDE) {
            Edge side = new Edge(
                    flow.cell(),
                    flow.side(),
                    corners[flow.side()],
                    corners[(flow.side() + 1) % 3],
                    new Edge.Open(List.of()));
            List<Sample> samples = sample(flow.cell(), Gauss.forStresses(side, section.idealisation()));
            return power(flow, samples, velocities, velocities.onSide(flow.side(), flow.point()));
        }
        boolean round = section.idealisation().isRound();
        if (sampledCell != flow.cell()) {
            sampledCell = flow.cell();
            inCell = sample(flow.cell(), round ? Gauss.overRadius(corners) : Gauss.within(corners));
        }
        return power(flow, inCell, round ? velocities : Bernstein.ofDegree(velocities.degree() - 1), flow.point());
    }

    /** That of the mean stress under one polynomial. */
    private static double power(Flow flow, List<Sample> samples, Bernstein basis, int point) {
        PlaneTensor strain = flow.strain();
        double power = 0;
        double total = 0;
        for (Sample sample : samples) {
            double weight = sample.point.weight() * basis.value(point, sample.point.coordinates());
            PlaneTensor stress = sample.stress;
            power += weight
                    * (stress.xx() * strain.xx()
                            + stress.yy() * strain.yy()
                            + 2 * stress.xy() * strain.xy()
                            + sample.hoop * flow.hoop());
            total += weight;
        }
        return power / total;
    }

    private List<Sample> sample(int cell, List<Gauss> rule) {
        boolean round = section.idealisation().isRound();
        return rule.stream()
                .map(point -> new Sample(
                        point,
                        stresses.at(cell, point.coordinates()),
                        round ? stresses.hoopAt(cell, point.coordinates()) : 0))
                .toList();
    }
}

package dev.brink.ground.check;

import dev.brink.ground.check.Residual.Condition;
import dev.brink.ground.field.StressField;
import dev.brink.ground.problem.Edge;
import dev.brink.ground.problem.FarField;
import dev.brink.ground.problem.Section;
import dev.brink.ground.problem.Split;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;

/** Checks the stresses of the extension elements. */
final class FarCheck {
    private final Section section;
    private final StressField field;
    private final FarField far;
    private final Balances balances;
    private final Limits limits;

    private FarCheck(Section section, StressField field, Balances balances, Limits limits) {
        this.section = section;
        this.field = field;
        this.far = new FarField(section, field.basis().degree());
        this.balances = balances;
        this.limits = limits;
    }

    static void addTo(Balances balances, Section section, StressField field, Limits limits) {
        new FarCheck(section, field, balances, limits).check();
    }

    private void check() {
        for (int station = 0; station < far.stations().size(); station++) {
            checkStation(far.stations().get(station), field.far().get(station));
        }
        far.links().forEach(this::checkLink);
        far.ends().forEach(this::checkEnd);
        for (FarField.Seam seam : far.seams()) {
            PlaneTensor stress = field.far().get(seam.station());
            balances.error(Condition.YIELD, limits.onJoint(seam.joint(), stress, seam.normal()), Limits.size(stress));
        }
        double depth = section.mesh().bounds().diagonal();
        far.pressureGains().forEach(gain -> balances.notNegative(Condition.YIELD, gain.map(rate -> rate * depth)));
    }

    private void checkStation(FarField.Station station, PlaneTensor stress) {
        Edge edge = station.edge();
        balances.error(Condition.YIELD, limits.inSoil(edge.cell(), station.at(), stress), Limits.size(stress));
        if (!station.isWedge()) {
            PlaneTensor inside = field.control(edge.cell(), field.basis().onSide(edge.side(), station.step()));
            Vec3 jump = stress.times(edge.normal()).minus(inside.times(edge.normal()));
            balances.error(Condition.CONTINUITY, jump.norm(), Limits.size(stress));
        }
    }

    private void checkLink(FarField.Link link) {
        PlaneTensor before = field.far().get(link.station() - 1);
        PlaneTensor after = field.far().get(link.station());
        Split<Vec3> thrust = far.pore(link.station() - 1)
                .with(far.pore(link.station()), (one, other) -> link.normal().times(one - other));
        balances.add(
                Condition.EQUILIBRIUM,
                before.times(link.normal()).minus(after.times(link.normal())),
                link.weight().with(thrust, Vec3::plus),
                Limits.size(after));
    }

    private void checkEnd(FarField.End end) {
        FarField.Station station = far.stations().get(end.station());
        PlaneTensor stress = field.far().get(end.station());
        if (end.neighbour().beyond() instanceof Edge.Rigid rigid) {
            double excess =
                    limits.onContact(station.edge().cell(), station.at(), stress, end.normal(), rigid.roughness());
            balances.error(Condition.BOUNDARY_STRESS, excess, Limits.size(stress));
        } else {
            Split<Vec3> load = far.load(end)
                    .with(
                            far.pore(end.station()),
                            (total, pore) -> total.plus(end.normal().times(pore)));
            balances.add(Condition.BOUNDARY_STRESS, stress.times(end.normal()), load, Limits.size(stress));
        }
    }
}

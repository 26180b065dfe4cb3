package dev.brink.ground.bound;

import dev.brink.ground.problem.Edge;
import dev.brink.ground.problem.FarField;
import dev.brink.ground.problem.Section;
import dev.brink.ground.problem.Split;
import dev.brink.numeric.PlaneTensor;
import dev.brink.numeric.Vec3;
import dev.brink.optimize.Affine;
import dev.brink.optimize.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ToIntBiFunction;

/** The part of the static program that carries its stresses on through the {@link FarField}. */
final class FarStresses {
    private final Program program;
    private final Section section;
    private final FarField far;
    private final int[] stresses;

    /**
     * @param inside the stress of the mesh at a step along an edge
     * @param claim is told the cell that answers for the cones added since it was last called
     */
    FarStresses(
            Program program, Section section, int degree, ToIntBiFunction<Edge, Integer> inside, IntConsumer claim) {
        this.program = program;
        this.section = section;
        far = new FarField(section, degree);
        stresses = new int[far.stations().size()];
        for (int i = 0; i < stresses.length; i++) {
            FarField.Station station = far.stations().get(i);
            stresses[i] = station.isWedge()
                    ? bearable(station)
                    : tied(station, inside.applyAsInt(station.edge(), station.step()));
            claim.accept(station.edge().cell());
        }
        far.links().forEach(this::balance);
        far.ends().forEach(this::balance);
        far.seams().forEach(seam -> program.limitOnJoint(stresses[seam.station()], seam.normal(), seam.joint()));
        for (Split<Double> gain : far.pressureGains()) {
            if (gain.multiplied() != 0 || gain.fixed() < 0) {
                program.normAtMost(program.subtractLoad(new Affine(), gain.map(rate -> -rate)));
            }
        }
        far.stations().stream()
                .limit(1)
                .forEach(station -> claim.accept(station.edge().cell()));
    }

    List<PlaneTensor> stresses(Solution solution) {
        return Arrays.stream(stresses)
                .mapToObj(stress -> {
                    double[] values = new double[3];
                    Program.store(solution, stress, values, 0);
                    return PlaneTensor.at(values, 0);
                })
                .toList();
    }

    private int bearable(FarField.Station station) {
        return program.bearableStress(section.strength(station.edge().cell()), station.at());
    }

    private int tied(FarField.Station station, int inside) {
        if (inside == Program.NO_STRESS) {
            return Program.NO_STRESS;
        }
        int stress = bearable(station);
        Vec3 normal = station.edge().normal();
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y)) {
            Affine jump = Program.addComponent(new Affine(), stress, axis, normal);
            program.requireZero(Program.addComponent(jump, inside, axis, normal.times(-1)));
        }
        return stress;
    }

    private void balance(FarField.Link link) {
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y)) {
            Affine fall = totalTraction(link.station() - 1, link.normal(), axis)
                    .add(-1, totalTraction(link.station(), link.normal(), axis));
            program.requireZero(program.subtractLoad(fall, link.weight(), axis));
        }
    }

    private void balance(FarField.End end) {
        if (end.neighbour().beyond() instanceof Edge.Rigid rigid) {
            FarField.Station station = far.stations().get(end.station());
            program.limitOnContact(
                    stresses[end.station()],
                    end.normal(),
                    rigid.roughness(),
                    section.strength(station.edge().cell()),
                    station.at());
            return;
        }
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y)) {
            program.requireZero(
                    program.subtractLoad(totalTraction(end.station(), end.normal(), axis), far.load(end), axis));
        }
    }

    private Affine totalTraction(int station, Vec3 normal, Vec3 axis) {
        return program.subtractLoad(
                Program.addComponent(new Affine(), stresses[station], axis, normal),
                far.pore(station).map(normal::times),
                axis);
    }
}

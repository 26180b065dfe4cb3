package dev.brink.ground.solid.problem;

import dev.brink.ground.problem.IllPosedException;
import dev.brink.ground.solid.problem.SolidProblem.Hold;
import dev.brink.mesh.solid.TetMesh;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lists each face of a mesh once, and finds what a problem puts beyond those of the boundary. */
final class Facets {
    private final TetMesh mesh;
    private final Facet.Beyond[] beyond;

    private Facets(TetMesh mesh) {
        this.mesh = mesh;
        beyond = new Facet.Beyond[4 * mesh.cellCount()];
        Arrays.fill(beyond, new Facet.Open(List.of()));
    }

    static List<Facet> of(SolidProblem problem) {
        TetMesh mesh = problem.mesh();
        Facets facets = new Facets(mesh);
        problem.holds().forEach(facets::hold);
        problem.loads(SolidLoad.Surface.class).forEach(facets::load);
        return IntStream.range(0, 4 * mesh.cellCount())
                .filter(side -> mesh.across(side) < side)
                .mapToObj(facets::facet)
                .toList();
    }

    private Facet facet(int side) {
        Vec3 area = mesh.areaVector(side);
        return new Facet(
                side / 4,
                TetMesh.faceCorners(side % 4),
                mesh.sidePoints(side),
                area.unit(),
                area.norm(),
                mesh.across(side) == TetMesh.OUTSIDE ? beyond[side] : neighbour(side));
    }

    private Facet.Neighbour neighbour(int side) {
        int cell = mesh.across(side) / 4;
        List<Integer> nodes = Arrays.stream(mesh.cell(cell)).boxed().toList();
        return new Facet.Neighbour(
                cell, Arrays.stream(mesh.sideNodes(side)).map(nodes::indexOf).toArray());
    }

    private void hold(Hold hold) {
        for (int side : sides(hold.surface())) {
            if (beyond[side] instanceof Hold other
                    && (other.body() != hold.body() || other.roughness() != hold.roughness())) {
                throw clash(other, hold.surface(), side);
            }
            beyond[side] = hold;
        }
    }

    private void load(SolidLoad.Surface load) {
        for (int side : sides(load.surface())) {
            if (beyond[side] instanceof Hold hold) {
                throw clash(hold, load.surface(), side);
            }
            List<SolidLoad.Surface> loads = new ArrayList<>(((Facet.Open) beyond[side]).loads());
            loads.add(load);
            beyond[side] = new Facet.Open(loads);
        }
    }

    private int[] sides(String surface) {
        int[] sides = mesh.surfaces().get(surface);
        if (sides == null || sides.length == 0) {
            throw new IllPosedException("\"" + surface + "\" has no area on the boundary of the ground");
        }
        for (int side : sides) {
            if (mesh.across(side) != TetMesh.OUTSIDE) {
                throw new IllPosedException("\"" + surface + "\" runs inside the ground at " + place(side)
                        + ", and only the boundary can be held or loaded");
            }
        }
        return sides;
    }

    private IllPosedException clash(Hold held, String other, int side) {
        return new IllPosedException("\"" + held.surface() + "\" is already held at " + place(side) + ", so \"" + other
                + "\" cannot be held or loaded there");
    }

    private String place(int side) {
        return Numbers.format(Vec3.mean(mesh.sidePoints(side)));
    }
}

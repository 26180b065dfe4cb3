package dev.brink.ground.solid.problem;

import dev.brink.ground.problem.Sense;
import dev.brink.ground.solid.strength.Strength;
import dev.brink.mesh.solid.TetMesh;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Ground under loads. Every cell lies in exactly one stratum. A side of the boundary is free unless a hold or loads
 * name it, and only loads may share one.
 */
public record SolidProblem(
        TetMesh mesh, List<Stratum> strata, List<Hold> holds, List<Body> bodies, List<SolidLoad> loads, Sense sense) {
    /** What fills a volume of the mesh. */
    public record Stratum(String volume, Strength strength, double unitWeight) {}

    /**
     * A surface of the boundary that is bonded to something rigid. A plane of symmetry is a smooth support.
     *
     * @param roughness the share of the soil's shear strength that the contact has, from 0 to 1
     * @param body its place in the list of bodies, or {@link #SUPPORT}
     * @param artificial whether the ground really goes on beyond it, so that the mechanism should keep clear
     */
    public record Hold(String surface, double roughness, int body, boolean artificial) implements Facet.Beyond {
        public static final int SUPPORT = -1;
    }

    /**
     * A rigid and weightless footing or wall.
     *
     * @param freedoms the motions that it may combine; guides carry whatever acts against any other
     */
    public record Body(String name, List<Twist> freedoms) {}

    public SolidProblem withMesh(TetMesh other) {
        return new SolidProblem(other, strata, holds, bodies, loads, sense);
    }

    /** With the strength of every stratum changed. */
    public SolidProblem withStrength(UnaryOperator<Strength> change) {
        List<Stratum> changed = strata.stream()
                .map(stratum -> new Stratum(stratum.volume, change.apply(stratum.strength), stratum.unitWeight))
                .toList();
        return new SolidProblem(mesh, changed, holds, bodies, loads, sense);
    }

    public <T extends SolidLoad> List<T> loads(Class<T> kind) {
        return loads.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}

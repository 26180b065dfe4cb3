package dev.brink.structure.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.structure.Specimens;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RigidMotionsTest {
    private static final Mesh PLATE = Specimens.grid(2, 2, 4, (u, v) -> new Vec3(4 * u, 2 * v, 0));

    private static Optional<String> freedom(List<Restraint> restraints) {
        return RigidMotions.find(new Structure(PLATE.nodes(), Specimens.elements(PLATE, Specimens.WALL), restraints))
                .map(Mechanism::motion);
    }

    @Test
    void namesEachFreeMotion() {
        assertThat(freedom(Specimens.hold(PLATE, p -> true, 0, 2))).contains("slide along y");
        assertThat(freedom(Specimens.hold(PLATE, p -> p.x() == 4, 0, 1, 2))).contains("turn about y through (4, 1, 0)");
        assertThat(freedom(Specimens.hold(PLATE, p -> p.x() == 2 * p.y(), 0, 1, 2)))
                .contains("turn about (0.89443, 0.44721, 0) through (2, 1, 0)");
        assertThat(freedom(Specimens.hold(PLATE, p -> true, 2)))
                .contains("slide along x, and to slide along y, and to turn about z through (2, 1, 0)");
        assertThat(freedom(List.of())).contains("move in every way");
    }

    @Test
    void oneClampedNodeHoldsEverything() {
        assertThat(freedom(Specimens.hold(PLATE, p -> p.norm() == 0, 0, 1, 2, 3, 4, 5)))
                .isEmpty();
    }
}

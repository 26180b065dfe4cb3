package dev.brink.ground.problem;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.brink.ground.Grounds;
import dev.brink.ground.strength.Linear;
import dev.brink.ground.strength.MohrCoulomb;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A problem that makes no sense is refused with its place and cause. */
class SectionTest {
    private static final GroundProblem BLOCK = Grounds.specimen(MohrCoulomb.of(1, 0), 1);
    private static final Soil CLAY = BLOCK.soils().get(0);

    static Stream<Arguments> illPosed() {
        Mesh mesh = BLOCK.mesh();
        Mesh half = Grounds.region(mesh, "half", p -> p.x() < 0.5);
        List<int[]> doubled = new ArrayList<>(Grounds.cells(mesh));
        doubled.add(mesh.cell(0));
        Soil softening = new Soil("soil", MohrCoulomb.of(1, 0).withCohesion(Linear.withDepth(1, 1, -2)), 0);
        return Stream.of(
                Arguments.of(BLOCK.withMesh(Grounds.moved(mesh, p -> new Vec3(-p.x(), p.y(), 0))), "anticlockwise"),
                Arguments.of(
                        BLOCK.withMesh(
                                Grounds.region(new Mesh(mesh.nodes(), doubled, mesh.groups()), "soil", p -> true)),
                        "overlap at"),
                Arguments.of(
                        BLOCK.withSoils(List.of(new Soil("rock", CLAY.strength(), 0))), "no region named \"rock\""),
                Arguments.of(
                        BLOCK.withMesh(half).withSoils(List.of(new Soil("half", CLAY.strength(), 0))), "has no soil"),
                Arguments.of(
                        BLOCK.withMesh(half).withSoils(List.of(CLAY, new Soil("half", CLAY.strength(), 0))),
                        "\"soil\" and \"half\" overlap"),
                Arguments.of(BLOCK.withSoils(List.of(softening)), "negative at (0, 0, 0)"),
                Arguments.of(loaded(Load.Surface.pressure("roof", 1, true)), "no line named \"roof\""),
                Arguments.of(loaded(Load.Surface.pressure("base", 1, true)), "already held"),
                Arguments.of(loaded(Load.Surface.pressure("top", 1, false)), "no multiplied load"),
                Arguments.of(loaded(Load.Weight.gravity(true)), "no multiplied load"),
                Arguments.of(loaded(new Load.Surface("top", Linear.ZERO, Vec3.X.times(Double.NaN), true)), "finite"),
                Arguments.of(
                        loaded(new Load.OnBody("wall", Vec3.X, Vec3.ZERO, 0, true)), "no rigid body named \"wall\""),
                Arguments.of(BLOCK.withMesh(Grounds.line(mesh, "top", p -> p.y() == 0.5)), "leaves the outline"));
    }

    @ParameterizedTest
    @MethodSource("illPosed")
    void isRefused(GroundProblem problem, String words) {
        assertThatThrownBy(() -> new Section(problem))
                .isInstanceOf(IllPosedException.class)
                .hasMessageContaining(words);
    }

    private static GroundProblem loaded(Load load) {
        return BLOCK.withLoads(List.of(load));
    }
}

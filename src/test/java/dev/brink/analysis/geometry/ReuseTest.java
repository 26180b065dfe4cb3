package dev.brink.analysis.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.analysis.Runs;
import dev.brink.mesh.Mesh;
import dev.brink.model.Model;
import dev.brink.model.Validator;
import dev.brink.numeric.Cancellation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReuseTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "type: four-sided, corners: [[0, 0, 0], [a, 0, 0], [1, 1, 0], [0, 1, 0]]",
                "type: polygon, corners: [[0, 0, 0], [a, 0, 0], [1, 1, 0], [0, 1, 0]]",
                "type: cylinder, radius: 1, length: a, to: 90",
                "type: sphere, radius: a, to: 90, from_latitude: 0, to_latitude: 60",
                "type: parametric, x: a*u, y: v, z: u*v"
            })
    void aMeshIsMadeAgainOnlyWhenItsShapeChanges(String shape) {
        Model model = Runs.model("""
                parameters: {b: 1, a: 2*b, t: 0.1}
                materials: {steel: {type: elastic, E: 1000, nu: 0.3}}
                sections: {wall: {type: shell, material: steel, thickness: t}}
                geometry: {sheet: {SHAPE, section: wall, mesh: {size: 0.5}}}
                """.replace("SHAPE", shape));
        Mesh first = mesh(model);
        assertThat(mesh(Runs.with(model, "t=0.2")).node(5)).isSameAs(first.node(5));
        assertThat(mesh(Runs.with(model, "b=1.01")).nodes()).isNotEqualTo(first.nodes());
    }

    private static Mesh mesh(Model model) {
        return ShellGeometry.mesh(Validator.scopeOf(model), new Cancellation()).mesh();
    }
}

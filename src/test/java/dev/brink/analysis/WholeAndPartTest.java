package dev.brink.analysis;

import static dev.brink.analysis.Runs.output;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.numeric.Vec3;
import dev.brink.result.Result;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold of any model, whatever its mesh: it balances, and a symmetric part of it stands for the whole. */
class WholeAndPartTest {
    private static final String COMMON = """
            parameters: {element: {value: quad, choices: [quad, triangle]}}
            materials: {m: {type: elastic, E: 1e6, nu: 0.3}}
            sections: {s: {type: shell, material: m, thickness: 0.05}}
            analyses: {linear: {type: static}, path: {type: path, control: load, steps: 4, tolerance: 1e-9}}
            """;

    /** The middle of the clamped end's extent, about which moments are monitored, is the origin. */
    private static final String FOLDED = COMMON + """
            geometry:
              z: {type: extrusion, profile: [[-1, 0, -0.5], [-0.2, 0, -0.5], [0.2, 0, 0.5], [1, 0, 0.5]], axis: y,
                length: 3, section: s, mesh: {divisions: [3, 5], element: element}}
            supports: {root: {type: fixed, at: z.start}}
            loads:
              corner: {type: point, at: z.edge4.end, force: [1, 2, -3], moment: [0.4, -0.5, 0.6]}
              fold: {type: edge, at: z.edge2, force: [0.5, 0, 1]}
              wall: {type: pressure, at: z.wall3, pressure: 2}
            monitors:
              fx: {type: reaction, at: z.start, direction: x}
              fy: {type: reaction, at: z.start, direction: y}
              fz: {type: reaction, at: z.start, direction: z}
              mx: {type: reaction-moment, at: z.start, direction: x}
              my: {type: reaction-moment, at: z.start, direction: y}
              mz: {type: reaction-moment, at: z.start, direction: z}
            """;

    private static final String ROOF = COMMON + """
            points: {crown: [0, 0, 5], side: [5*sind(10), 0, 5*cosd(10)], end: [0, 1, 5]}
            monitors:
              w: {type: displacement, at: crown, direction: -z}
              u: {type: displacement, at: side, direction: x}
              v: {type: displacement, at: end, direction: y}
            """;

    private static final String WHOLE = ROOF + """
            geometry:
              roof: {type: cylinder, origin: [0, -1, 0], axis: y, zero: z, radius: 5, length: 2, from: -20, to: 20,
                section: s, mesh: {divisions: [8, 8], element: element}}
            supports: {hinges: {type: fixed, at: [roof.u0, roof.u1], hold: [ux, uy, uz]}}
            loads:
              centre: {type: point, at: crown, force: [0, 0, -24]}
              snow: {type: pressure, at: roof, pressure: 2}
            """;

    private static final String QUARTER = ROOF + """
            geometry:
              roof: {type: cylinder, axis: y, zero: z, radius: 5, length: 1, to: 20, section: s,
                mesh: {divisions: [4, 4], element: element}}
            supports:
              hinge: {type: fixed, at: roof.u1, hold: [ux, uy, uz]}
              along: {type: symmetry, at: roof.u0, normal: x}
              across: {type: symmetry, at: roof.v0, normal: y}
            loads:
              centre: {type: point, at: crown, force: [0, 0, -6]}
              snow: {type: pressure, at: roof, pressure: 2}
            """;

    @ParameterizedTest
    @ValueSource(strings = {"quad", "triangle"})
    void allSixReactionsOfAFoldedPlateBalanceItsLoads(String element) {
        Vec3 corner = new Vec3(1, 2, -3);
        Vec3 fold = new Vec3(0.5, 0, 1).times(3);
        Vec3 wall = Vec3.Z.times(-2 * 0.8 * 3);
        Vec3 force = corner.plus(fold).plus(wall);
        Vec3 moment = new Vec3(0.4, -0.5, 0.6)
                .plus(new Vec3(1, 3, 0.5).cross(corner))
                .plus(new Vec3(-0.2, 1.5, -0.5).cross(fold))
                .plus(new Vec3(0.6, 1.5, 0.5).cross(wall));
        Result result = Runs.run(Runs.model(FOLDED, "element=" + element), "linear");
        for (int axis = 0; axis < 3; axis++) {
            assertThat(output(result, "f" + "xyz".charAt(axis))).isCloseTo(-force.get(axis), within(1e-8));
            assertThat(output(result, "m" + "xyz".charAt(axis))).isCloseTo(-moment.get(axis), within(1e-8));
        }
    }

    @ParameterizedTest
    @CsvSource({"quad, linear", "quad, path", "triangle, linear", "triangle, path"})
    void aQuarterWithSymmetryPlanesEqualsTheWhole(String element, String analysis) {
        Result whole = Runs.run(Runs.model(WHOLE, "element=" + element), analysis);
        Result quarter = Runs.run(Runs.model(QUARTER, "element=" + element), analysis);
        assertThat(output(whole, "w")).as("enough to be nonlinear").isGreaterThan(0.025);
        for (String monitor : List.of("w", "u", "v")) {
            assertThat(output(quarter, monitor)).as(monitor).isCloseTo(output(whole, monitor), withinPercentage(1e-5));
        }
    }
}
